import type { ReactNode } from 'react';
import type { Status } from './progress/standing';
import styles from './StatusDot.module.css';

/** Each status has a shape of its own, so colour is not needed to tell them apart. Say it in words beside it. */
export function StatusDot({ status }: { status: Status }): ReactNode {
  return (
    <svg className={`${styles.dot} ${styles[status]}`} viewBox="0 0 16 16" aria-hidden="true">
      <circle cx="8" cy="8" r={status === 'later' ? 4 : 6.5} />
      {status === 'done' && <path d="m5 8.3 2.1 2.1L11 6" />}
      {status === 'started' && <path d="M8 1.5a6.5 6.5 0 0 0 0 13Z" />}
      {status === 'ready' && <path d="M6.5 5.3 10.8 8l-4.3 2.7Z" />}
    </svg>
  );
}
