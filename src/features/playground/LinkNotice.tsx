import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import type { Files } from '../../protocol/program';
import { Notice } from '../../kit/notices/Notice';
import type { Session } from '../../workbench/sandbox/session/Session';
import { useStore } from '../../kit/state/useStore';

interface Props {
  session: Session;
  /** Goes to the reader's own playground, taking these files along if there are any. */
  onLeave(files?: Files): void;
}

export function LinkNotice({ session: { workspace, example }, onLeave }: Props): ReactNode {
  const changed = useStore(workspace, 'changed');
  const copy = {
    label: <Translate id="playground.link.copy">Copy to my playground</Translate>,
    perform: () => onLeave(workspace.state.files),
  };
  const leave = {
    label: <Translate id="playground.link.leave">Go to my playground</Translate>,
    perform: () => onLeave(),
  };
  return (
    <Notice tone="info" actions={example.kind === 'project' ? [copy, leave] : [leave]}>
      {changed ? (
        <Translate id="playground.link.edited">
          This is a link’s code with your edits, kept apart from your own playground.
        </Translate>
      ) : (
        <Translate id="playground.link.opened">
          This code came from a link. Your own playground is kept apart from it.
        </Translate>
      )}
    </Notice>
  );
}
