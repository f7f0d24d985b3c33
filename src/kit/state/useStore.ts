import { useSyncExternalStore } from 'react';
import type { Store } from './Store';

/** One field of a store. The component draws again only when that field changes. */
export function useStore<State extends object, Key extends keyof State>(
  store: Store<State>,
  key: Key,
): State[Key] {
  return useSyncExternalStore(
    store.subscribe,
    () => store.state[key],
    () => store.initial[key],
  );
}
