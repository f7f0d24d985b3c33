import { useEffect, useState } from 'react';
import { editorModule } from '../modules';
import type { Session } from '../session/Session';
import { useStore } from '../../../kit/state/useStore';

const LONGEST_WAIT_MS = 2000;

/**
 * Whether to load the editor. The listing looks the same, so a page's first result goes ahead of it, unless that
 * is slow in coming or the reader reaches for the code.
 */
export function useEditorTurn(session: Session, isReachedFor: boolean): boolean {
  const awake = useStore(session, 'awake');
  const status = useStore(session, 'status');
  const isLoaded = useStore(editorModule, 'module') !== undefined;
  const [hasWaited, setHasWaited] = useState(false);
  if (!hasWaited && (status === 'ready' || status === 'error')) setHasWaited(true);

  useEffect(() => {
    if (!awake) return;
    const timer = setTimeout(() => setHasWaited(true), LONGEST_WAIT_MS);
    return () => clearTimeout(timer);
  }, [awake]);

  return awake && (isLoaded || isReachedFor || hasWaited);
}
