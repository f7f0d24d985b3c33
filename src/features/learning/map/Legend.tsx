import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import type { Status } from '../progress/standing';
import { StatusDot } from '../StatusDot';
import { describeStatus } from '../wording';
import styles from './KnowledgeMap.module.css';

const STATUSES: Status[] = ['done', 'started', 'ready', 'later'];

export function Legend({ hasPath }: { hasPath: boolean }): ReactNode {
  return (
    <ul className={styles.legend}>
      {hasPath && (
        <li>
          <i>
            <Translate id="map.offPath">Not on your path</Translate>
          </i>
        </li>
      )}
      {STATUSES.map((status) => (
        <li key={status}>
          <StatusDot status={status} /> {describeStatus(status)}
        </li>
      ))}
    </ul>
  );
}
