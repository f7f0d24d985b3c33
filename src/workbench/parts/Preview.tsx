import clsx from 'clsx';
import type { CSSProperties, ReactNode } from 'react';
import { liveModule } from '../modules';
import type { Session } from '../session/Session';
import { useOnDemand } from '../state/OnDemand';
import { useStore } from '../state/useStore';
import { AddressBar } from './AddressBar';
import styles from './Preview.module.css';

/** The address bar and the frame. The code runs in here, so it is mounted even when there is nothing to show. */
export function Preview({ session, className }: { session: Session; className?: string }): ReactNode {
  const live = useOnDemand(liveModule, useStore(session, 'awake'));
  const hasPreview = useStore(session, 'hasPreview');
  const hasAddressBar = useStore(session, 'hasAddressBar');
  const height = useStore(session, 'previewHeight');
  return (
    <div className={clsx(styles.preview, (hasPreview || hasAddressBar) && className)} data-preview>
      {hasAddressBar && <AddressBar session={session} />}
      <div
        className={hasPreview ? styles.stage : styles.offstage}
        style={{ '--painted': `${Math.ceil(height)}px` } as CSSProperties}
        inert={!hasPreview}
      >
        {live && <live.Frame session={session} />}
      </div>
    </div>
  );
}
