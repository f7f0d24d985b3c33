import { OnDemand } from '../../../kit/state/OnDemand';

export const historyModule = new OnDemand(() => import('./index'));
