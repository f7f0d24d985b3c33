import { useEffect, useMemo } from 'react';
import type { Example } from '../../../protocol/course/example';
import { Session } from './Session';

/** A session that lasts as long as the example's contents stay the same. Edits are saved under its id. */
export function useSession(example: Example): Session {
  // MDX writes the example as a literal, so it is a new object on every render.
  const contents = useMemo(() => JSON.stringify(example), [example]);
  const session = useMemo(() => new Session(JSON.parse(contents) as Example), [contents]);
  useEffect(() => session.savedEdits.connect(), [session]);
  return session;
}
