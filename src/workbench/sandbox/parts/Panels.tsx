import { translate } from '@docusaurus/Translate';
import clsx from 'clsx';
import { useId, type ReactNode } from 'react';
import type { Panel } from '../../../protocol/course/example';
import { Console } from '../../inspector/console/Console';
import type { Session } from '../session/Session';
import { useStore } from '../../../kit/state/useStore';
import { InspectorSlot } from './InspectorSlot';
import styles from './Panels.module.css';
import { TabList } from '../../../kit/controls/TabList';

const panelNames = (): Record<Panel, string> => ({
  console: translate({ id: 'workbench.panel.console', message: 'Console' }),
  actions: translate({ id: 'workbench.panel.actions', message: 'Actions' }),
  state: translate({ id: 'workbench.panel.state', message: 'State' }),
  effects: translate({ id: 'workbench.panel.effects', message: 'Effects' }),
  network: translate({ id: 'workbench.panel.network', message: 'Network' }),
  flow: translate({ id: 'workbench.panel.flow', message: 'Data flow' }),
});

/** The console, and the inspector's panels when the program has a store or makes requests. */
export function Panels({ session, className }: { session: Session; className?: string }): ReactNode {
  const id = useId();
  const panel = useStore(session, 'panel');
  const hasStore = useStore(session, 'hasStore');
  const hasRequests = useStore(session, 'hasRequests');
  const rows = useStore(session.log, 'count');
  const reservedRows = Math.max(session.example.shows.consoleRows, useStore(session, 'hasPreview') ? 0 : 1);
  const names = panelNames();

  const offered = (Object.keys(names) as Panel[]).filter(
    (name) => hasStore || name === 'console' || (name === 'network' && hasRequests),
  );
  const tabs = offered.map((name) => ({
    id: name,
    content: (
      <>
        {names[name]}
        {name === 'console' && panel !== name && rows > 0 && (
          <span className={styles.count} data-count={rows} aria-hidden />
        )}
      </>
    ),
  }));

  return (
    <div className={clsx(styles.panels, className)}>
      <TabList
        label={translate({ id: 'workbench.panel.label', message: 'Panels' })}
        className={clsx(styles.tabs, tabs.length > 1 && styles.several)}
        tabs={tabs}
        selected={panel}
        onSelect={(name) => session.set({ panel: name })}
        controls={id}
      />
      <div id={id} role="tabpanel" aria-label={names[panel]} className={styles.panel}>
        <div className={styles.panel} hidden={panel !== 'console'}>
          <Console log={session.log} isOpen={panel === 'console'} reservedRows={reservedRows} />
        </div>
        {panel !== 'console' && <InspectorSlot session={session} panel={panel} />}
      </div>
    </div>
  );
}
