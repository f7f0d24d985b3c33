import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import type { Panel } from '../../../protocol/course/example';
import { inspectorModule } from '../modules';
import type { Session } from '../session/Session';
import { useOnDemand } from '../../../kit/state/OnDemand';
import { useStore } from '../../../kit/state/useStore';
import styles from './Panels.module.css';

/** Room for one of the inspector's panels, which are fetched when the first is opened. */
export function InspectorSlot({
  session,
  panel,
}: {
  session: Session;
  panel: Exclude<Panel, 'console'>;
}): ReactNode {
  const inspector = useOnDemand(inspectorModule, useStore(session, 'awake'));
  const failed = useStore(inspectorModule, 'failed');
  return (
    <div className={styles.inspector}>
      {inspector && (
        <inspector.InspectorPanel feed={session.feed} panel={panel} onReveal={session.workspace.reveal} />
      )}
      {failed && (
        <button type="button" className="button button--link" onClick={() => inspectorModule.load()}>
          <Translate id="workbench.inspector.retry">This panel did not load. Try again</Translate>
        </button>
      )}
    </div>
  );
}
