import Translate from '@docusaurus/Translate';
import useIsBrowser from '@docusaurus/useIsBrowser';
import type { ReactNode } from 'react';
import styles from '../../../kit/notices/Toast.module.css';

/** For a page whose scripts did not arrive. React never starts there, so `startWatch.ts` works it. */
export function NotStarted(): ReactNode {
  if (useIsBrowser()) return null;
  return (
    <div id="not-started" hidden>
      <div className={styles.toast}>
        <p>
          <Translate id="offline.pageNotStarted">
            Part of this page did not load, so its examples cannot run. Check your connection, and reload.
          </Translate>
        </p>
        <div className={styles.actions}>
          <button type="button" className="km-button km-button--primary">
            <Translate id="offline.reload">Reload</Translate>
          </button>
        </div>
      </div>
    </div>
  );
}
