import { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { ToolButton } from '../../../kit/controls/ToolButton';
import type { Session } from '../session/Session';
import { useHistoryState } from './useHistoryState';

/** Appears once there is a version other than the one in the editor. */
export function VersionsButton({ session, look }: { session: Session; look?: 'text' }): ReactNode {
  if (!useHistoryState(session, 'hasOthers')) return null;
  return (
    <ToolButton
      icon="versions"
      look={look}
      label={translate({ id: 'versions.title', message: 'Versions' })}
      onClick={() => session.set({ showsVersions: true })}
    />
  );
}
