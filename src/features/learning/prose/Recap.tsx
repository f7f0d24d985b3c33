import type { ReactNode } from 'react';
import styles from './Recap.module.css';

/** The points to take away. The build puts a heading before it, so that it is in the table of contents. */
export function Recap({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.recap}>{children}</div>;
}
