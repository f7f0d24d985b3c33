import { useSyncExternalStore } from 'react';
import { useStore } from '../../../kit/state/useStore';
import type { Session } from '../session/Session';
import type { HistoryState } from './History';

const subscribeToNothing = () => (): void => undefined;

/** One field of the session's history, or `undefined` until that has opened. */
export function useHistoryState<Key extends keyof HistoryState>(
  session: Session,
  key: Key,
): HistoryState[Key] | undefined {
  const history = useStore(session, 'history');
  return useSyncExternalStore(
    history?.subscribe ?? subscribeToNothing,
    () => history?.state[key],
    () => undefined,
  );
}
