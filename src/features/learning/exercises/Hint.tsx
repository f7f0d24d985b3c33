import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import styles from './Exercise.module.css';

interface Props {
  /** Counted from 0, by the build. */
  index: number;
  children: ReactNode;
}

export function Hint({ index, children }: Props): ReactNode {
  return (
    <div className={styles.hint}>
      <span className={styles.hintLabel}>
        <Translate id="exercise.hintNumber" values={{ number: index + 1 }}>
          {'Hint {number}'}
        </Translate>
      </span>
      <div className={styles.prose}>{children}</div>
    </div>
  );
}
