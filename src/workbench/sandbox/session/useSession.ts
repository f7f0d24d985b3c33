import { useEffect, useMemo } from 'react';
import type { Example } from '../../../protocol/course/example';
import { useStore } from '../../../kit/state/useStore';
import { watchItem } from '../../../kit/storage';
import { MARK, mayHaveVersions } from '../versions/storage/marks';
import { Session } from './Session';

/** A session that lasts as long as the example's contents stay the same. Edits are saved under its id. */
export function useSession(example: Example): Session {
  // MDX writes the example as a literal, so it is a new object on every render.
  const contents = useMemo(() => JSON.stringify(example), [example]);
  const session = useMemo(() => {
    const made = new Session(JSON.parse(contents) as Example);
    // Before the first render, so that the example's own code is not shown in place of the reader's.
    if (typeof window !== 'undefined') made.set({ isOpening: mayHaveVersions(made.example.id) });
    return made;
  }, [contents]);

  useEffect(() => {
    const open = (): void => void session.openHistory();
    if (session.state.isOpening) open();
    return watchItem(MARK + session.example.id, open);
  }, [session]);

  const history = useStore(session, 'history');
  useEffect(() => history?.watch(), [history]);
  return session;
}
