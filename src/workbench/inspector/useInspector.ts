import { useSyncExternalStore } from 'react';
import type { RunFeed } from '../../protocol/messages';
import { type Inspector, inspectorOf } from './Inspector';

/** The feed's inspector. The component draws again whenever it has changed. */
export function useInspector(feed: RunFeed): Inspector {
  const inspector = inspectorOf(feed);
  useSyncExternalStore(inspector.subscribe, () => inspector.version);
  return inspector;
}
