import type { ReactNode } from 'react';
import styles from './Exercise.module.css';

export function Explanation({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.prose}>{children}</div>;
}
