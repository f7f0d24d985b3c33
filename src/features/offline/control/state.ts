import { Store } from '../../../kit/state/Store';

/** What the button in the navigation bar and its card share. Once loaded, the card names the button. */
export const control = new Store<{ isOpen: boolean; presses: number; label?: string; needsCare?: boolean }>({
  isOpen: false,
  presses: 0,
});
