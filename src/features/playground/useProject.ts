import { useHistory } from '@docusaurus/router';
import { translate } from '@docusaurus/Translate';
import { useEffect, useMemo, type RefObject } from 'react';
import type { Files } from '../../protocol/program';
import type { Session } from '../../workbench/sandbox/session/Session';
import { encodeLink } from '../../workbench/sandbox/share/encodeLink';
import { useStore } from '../../kit/state/useStore';
import { useHistoryState } from '../../workbench/sandbox/versions/useHistoryState';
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

  useEffect(() => {
    if (!carried.current) return;
    const text = translate({ id: 'playground.copied', message: 'The link’s code is now your playground.' });
    void project.open(carried.current, 'link', { text });
    carried.current = undefined;
  }, [project, carried]);

  const versions = useStore(session, 'history');
  useEffect(() => versions && project.follow(versions), [project, versions]);

  // A stored version can be quite another program.
  const openings = useHistoryState(session, 'openings');
  useEffect(() => project.fitLayout(), [project, openings]);
  return project;
}
