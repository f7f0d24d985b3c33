import type { ReactNode } from 'react';
import type { Session } from '../session/Session';
import { useStore } from '../../../kit/state/useStore';
import { Toolbar } from '../toolbar/Toolbar';
import { FileBar } from './FileBar';
import styles from './Header.module.css';

/** The title, the files and the buttons: on one line when there are only two of the three. */
export function Header({ session }: { session: Session }): ReactNode {
  const { title } = session.example;
  const open = useStore(session.workspace, 'open');
  const hasTabs = Object.keys(useStore(session.workspace, 'files')).length > 1;
  return (
    <div className={styles.header}>
      {title !== undefined && <span className={styles.title}>{title}</span>}
      {title === undefined && !hasTabs && (
        <span className={styles.file} translate="no">
          {open}
        </span>
      )}
      {hasTabs && (
        <FileBar session={session} className={title !== undefined ? styles.tabsBelow : styles.tabs} />
      )}
      <Toolbar session={session} className={styles.toolbar} />
    </div>
  );
}
