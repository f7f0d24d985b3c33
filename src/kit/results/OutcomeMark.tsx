import { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import styles from './Results.module.css';

export type Outcome = 'passed' | 'failed' | 'skipped' | 'pending';

const SHAPES: Record<Outcome, string> = {
  passed: 'm6 10.4 2.8 2.8L14 7.4',
  failed: 'm7 7 6 6m0-6-6 6',
  skipped: 'M7 10h6',
  pending: '',
};

const NAMES: Record<Outcome, () => string> = {
  passed: () => translate({ id: 'outcome.passed', message: 'Passed:' }),
  failed: () => translate({ id: 'outcome.failed', message: 'Failed:' }),
  skipped: () => translate({ id: 'outcome.skipped', message: 'Not run:' }),
  pending: () => translate({ id: 'outcome.pending', message: 'Waiting:' }),
};

export function OutcomeMark({ outcome }: { outcome: Outcome }): ReactNode {
  return (
    <svg
      className={styles.mark}
      data-mark={outcome}
      viewBox="0 0 20 20"
      role="img"
      aria-label={NAMES[outcome]()}
    >
      <circle cx="10" cy="10" r="8.5" />
      <path d={SHAPES[outcome]} />
    </svg>
  );
}
