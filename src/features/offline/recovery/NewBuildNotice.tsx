import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { useStore } from '../../../kit/state/useStore';
import { Toast } from '../../../kit/notices/Toast';
import { newBuild } from '../../../kit/site/newBuild';

/** The reader chooses the moment: a reload ends a running example and the editor's undo history. */
export function NewBuildNotice(): ReactNode {
  return (
    useStore(newBuild, 'isDeployed') && (
      <Toast
        action={<Translate id="offline.reload">Reload</Translate>}
        onAction={() => location.reload()}
        onDismiss={() => newBuild.set({ isDeployed: false })}
      >
        <Translate id="offline.newBuild">
          The site has been updated since this page was opened. Reload to use the new version; your saved
          edits stay.
        </Translate>
      </Toast>
    )
  );
}
