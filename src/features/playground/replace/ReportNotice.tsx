import { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { Notice } from '../../../kit/notices/Notice';
import { useStore } from '../../../kit/state/useStore';
import styles from '../Playground.module.css';
import type { Project } from './Project';

/** A note of this many characters may scroll, so the keyboard has to reach it. */
const LONG_NOTE = 120;

export function ReportNotice({ project }: { project: Project }): ReactNode {
  const report = useStore(project, 'report');
  const { added, undo } = report ?? {};
  const openAlone = added && {
    label: translate({ id: 'playground.openAlone', message: 'Open on their own' }),
    perform: () =>
      project.open(added, 'import', {
        text: translate({ id: 'playground.openedAlone', message: 'The other files were put away.' }),
      }),
  };
  const actions = [
    undo && { label: translate({ id: 'playground.undo', message: 'Undo' }), perform: undo },
    openAlone,
    {
      label: translate({ id: 'workbench.dismiss', message: 'Dismiss' }),
      perform: () => project.tell(undefined),
    },
  ].filter((action) => action !== undefined);

  return (
    <div aria-live="polite">
      {report && (
        <Notice tone={report.refused ? 'warn' : 'info'} urgent={report.refused} actions={actions}>
          {report.text}
          {report.notes?.map((note) => (
            <span key={note} className={styles.note} tabIndex={note.length > LONG_NOTE ? 0 : undefined}>
              {note}
            </span>
          ))}
        </Notice>
      )}
    </div>
  );
}
