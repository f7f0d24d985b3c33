import type { ReactNode } from 'react';
import { OutcomeMark, type Outcome } from './OutcomeMark';
import styles from './Results.module.css';

interface Props {
  outcome: Outcome;
  title: ReactNode;
  /** Why it failed. */
  children?: ReactNode;
}

export function ResultLine({ outcome, title, children }: Props): ReactNode {
  return (
    <li className={styles.line} data-line={outcome}>
      <OutcomeMark outcome={outcome} />
      <div>
        <div className={styles.title}>{title}</div>
        {outcome === 'failed' && (
          <div className={styles.reason} translate="no">
            {children}
          </div>
        )}
      </div>
    </li>
  );
}
