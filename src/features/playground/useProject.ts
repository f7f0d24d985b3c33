import { useHistory } from '@docusaurus/router';
import { translate } from '@docusaurus/Translate';
import { useEffect, useMemo, type RefObject } from 'react';
import type { Files } from '../../protocol/program';
import type { Session } from '../../workbench/sandbox/session/Session';
import { encodeLink } from '../../workbench/sandbox/share/encodeLink';
import { watchItem } from '../../kit/storage';
import { EARLIER_WORK_KEY, listEarlierWork } from './replace/earlierWork';
import { Project } from './replace/Project';

/** `carried` holds files that the reader asked to copy here from a link. They are taken once. */
export function useProject(session: Session, carried: RefObject<Files | undefined>): Project {
  const history = useHistory();
  const project = useMemo(
    () =>
      new Project(session, async (files) =>
        history.push({ hash: await encodeLink({ kind: 'project', files }) }),
      ),
    [session, history],
  );

  // After the session's own effect, so that saved edits are already in the workspace.
  useEffect(() => {
    project.fitLayout();
    if (carried.current) {
      const text = translate({ id: 'playground.copied', message: 'The link’s code is now your playground.' });
      project.open(carried.current, { text });
      carried.current = undefined;
    }
    const refresh = (): void => project.set({ earlier: listEarlierWork() });
    refresh();
    return watchItem(EARLIER_WORK_KEY, refresh);
  }, [project, carried]);
  useEffect(() => project.followResets(), [project]);
  return project;
}
