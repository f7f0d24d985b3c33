import type { ReactNode } from 'react';
import type { Session } from '../session/Session';
import { useStore } from '../../../kit/state/useStore';
import { Icon } from '../../../kit/controls/Icon';
import styles from '../../../kit/notices/Notice.module.css';

/** The errors that the program did not handle, each with a way to its line. */
export function Alerts({ session }: { session: Session }): ReactNode {
  return useStore(session, 'problems').map(({ message, location }) => (
    <div
      key={`${location?.file}:${location?.line}:${message}`}
      role="alert"
      className={styles.alert}
      translate="no"
    >
      <Icon name="alert" size="medium" />
      <span className={styles.message}>{message}</span>{' '}
      {location && (
        <button type="button" className={styles.location} onClick={() => session.workspace.reveal(location)}>
          {`${location.file}:${location.line}`}
        </button>
      )}
    </div>
  ));
}
