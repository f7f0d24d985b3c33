import clsx from 'clsx';
import { useEffect, type CSSProperties, type ReactNode } from 'react';
import { useFrameAssets } from '../../host/useFrameAssets';
import { liveModule } from '../modules';
import type { Session } from '../session/Session';
import { useOnDemand } from '../../../kit/state/OnDemand';
import { useStore } from '../../../kit/state/useStore';
import { AddressBar } from './AddressBar';
import styles from './Preview.module.css';

/** The address bar and the frame. The code runs in here, so it is mounted even when there is nothing to show. */
export function Preview({ session, className }: { session: Session; className?: string }): ReactNode {
  const awake = useStore(session, 'awake');
  const live = useOnDemand(liveModule, awake);
  const isOpening = useStore(session, 'isOpening');
  const assets = useFrameAssets();
  useEffect(() => {
    if (awake) assets.prefetch(session.example.assets);
  }, [awake, assets, session]);
  const hasPreview = useStore(session, 'hasPreview');
  const hasAddressBar = useStore(session, 'hasAddressBar');
  const height = useStore(session, 'previewHeight');
  return (
    <div className={clsx(styles.preview, (hasPreview || hasAddressBar) && className)} data-preview>
      {hasAddressBar && <AddressBar session={session} />}
      {live && <live.ModelForm session={session} />}
      <div
        className={hasPreview ? styles.stage : styles.offstage}
        style={{ '--painted': `${Math.ceil(height)}px` } as CSSProperties}
        inert={!hasPreview}
      >
        {live && !isOpening && <live.Frame session={session} />}
      </div>
    </div>
  );
}
