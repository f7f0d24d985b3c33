import { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import type { Stop } from '../../../../workbench/host/judge';
import styles from '../../../../kit/results/Results.module.css';

function headline({ kind }: Stop): string {
  if (kind === 'compile')
    return translate({ id: 'exercise.stop.compile', message: 'The code does not compile.' });
  if (kind === 'silent')
    return translate({ id: 'exercise.stop.silent', message: 'The program stopped answering.' });
  if (kind === 'load')
    return translate({ id: 'exercise.stop.load', message: 'This is not a fault in your code.' });
  return translate({ id: 'exercise.stop.other', message: 'The program did not get through the check.' });
}

export function StopNotice({ stop }: { stop: Stop }): ReactNode {
  const location = 'location' in stop ? stop.location : undefined;
  return (
    <div className={styles.stop}>
      <strong>{headline(stop)}</strong>
      {stop.kind !== 'silent' && (
        <div translate="no">
          {location && <span className={styles.place}>{`${location.file}:${location.line} `}</span>}
          {stop.message}
        </div>
      )}
    </div>
  );
}
