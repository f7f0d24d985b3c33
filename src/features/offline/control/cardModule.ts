import { OnDemand } from '../../../kit/state/OnDemand';

/** All that saves and updates. It is fetched when the reader chooses to save, or has a saved copy. */
export const cardModule = new OnDemand(() => import('./OfflineCard'));
