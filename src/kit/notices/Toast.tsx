import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import styles from './Toast.module.css';

interface Props {
  action: ReactNode;
  onAction(): void;
  onDismiss(): void;
  children: ReactNode;
}

/** A message about the site as a whole. It floats, so that it moves nothing. */
export function Toast({ action, onAction, onDismiss, children }: Props): ReactNode {
  return (
    <div role="alert" className={styles.toast}>
      <p>{children}</p>
      <div className={styles.actions}>
        <button type="button" className="km-button km-button--primary" onClick={onAction}>
          {action}
        </button>
        <button type="button" className="km-button" onClick={onDismiss}>
          <Translate id="offline.close">Close</Translate>
        </button>
      </div>
    </div>
  );
}
