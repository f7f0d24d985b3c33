import { OnDemand } from '../../workbench/state/OnDemand';
import { Store } from '../../workbench/state/Store';

/** All that saves and updates. It is fetched when the reader chooses to save, or has a saved copy. */
export const cardModule = new OnDemand(() => import('./OfflineCard'));

/** What the button in the navigation bar and its card share. Once loaded, the card names the button. */
export const control = new Store<{ isOpen: boolean; presses: number; label?: string; needsCare?: boolean }>({
  isOpen: false,
  presses: 0,
});
