import Translate, { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { Notice } from '../../../kit/notices/Notice';
import type { Session } from '../session/Session';
import { useStore } from '../../../kit/state/useStore';
import type { SavedEditsState } from './SavedEdits';

const troubles = (): Record<NonNullable<SavedEditsState['trouble']>, string> => ({
  blocked: translate({
    id: 'workbench.edits.blocked',
    message:
      'Your edits are not being kept: this browser blocks storage. Copy a link or download them before you leave.',
  }),
  full: translate({
    id: 'workbench.edits.full',
    message:
      'Your edits are not being kept: this browser’s storage is full. Copy a link or download them before you leave.',
  }),
  damaged: translate({
    id: 'workbench.edits.damaged',
    message:
      'The edits saved here earlier are damaged and cannot be opened. New edits are not being kept until you replace them.',
  }),
  newer: translate({
    id: 'workbench.edits.newer',
    message:
      'The edits here were saved by a newer version of this site; reload to open them. New edits are not being kept until you replace them.',
  }),
});

/** What the reader has to know, or to decide, about saved edits. */
export function EditsNotices({ session }: { session: Session }): ReactNode {
  const { savedEdits } = session;
  const trouble = useStore(savedEdits, 'trouble');
  const outdated = useStore(savedEdits, 'outdated');
  const rival = useStore(savedEdits, 'rival');
  const replace = {
    label: <Translate id="workbench.edits.replace">Replace them</Translate>,
    perform: () => savedEdits.replaceUnreadable(),
  };
  return (
    <>
      {trouble && (
        <Notice tone="warn" actions={trouble === 'damaged' || trouble === 'newer' ? [replace] : []}>
          {troubles()[trouble]}
        </Notice>
      )}
      {outdated && (
        <Notice
          tone="info"
          actions={[
            {
              label: <Translate id="workbench.edits.keep">Keep my edits</Translate>,
              perform: () => savedEdits.keepOutdated(),
            },
            {
              label: <Translate id="workbench.edits.useNew">Use the new code</Translate>,
              perform: session.reset,
            },
          ]}
        >
          <Translate id="workbench.edits.outdated">
            This example has changed since you edited it. You are looking at your version.
          </Translate>
        </Notice>
      )}
      {rival && (
        <Notice
          tone="info"
          actions={[
            {
              label: <Translate id="workbench.edits.switch">Switch to those</Translate>,
              perform: () => savedEdits.switchToRival(),
            },
            {
              label: <Translate id="workbench.edits.discard">Discard those</Translate>,
              perform: () => savedEdits.discardRival(),
            },
          ]}
        >
          <Translate id="workbench.edits.rival">
            Another tab saved different edits to this code. Both versions are kept.
          </Translate>
        </Notice>
      )}
    </>
  );
}
