import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import styles from './CheatSheet.module.css';

/** Cards in two columns. The styles also fit the page around it to two sheets of paper. */
export function CheatSheet({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <button
        type="button"
        className={`button button--primary km-screen-only ${styles.print}`}
        onClick={() => window.print()}
      >
        <Translate id="cheatSheet.print">Print on two pages</Translate>
      </button>
      <div className={styles.sheet}>{children}</div>
    </>
  );
}
