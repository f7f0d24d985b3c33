import type { ReactNode } from 'react';
import { OfflineControl } from './control/OfflineControl';
import { NewBuildNotice } from './recovery/NewBuildNotice';
import { NotStarted } from './recovery/NotStarted';
import styles from '../../kit/notices/Toast.module.css';

/** The corner, on every page, for messages about the site's own files. */
export function SiteNotices(): ReactNode {
  return (
    <div className={`${styles.corner} km-screen-only`}>
      <NotStarted />
      <NewBuildNotice />
      <OfflineControl />
    </div>
  );
}
