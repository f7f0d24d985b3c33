import { useMemo, type ReactNode } from 'react';
import type { SourceLocation } from '../../../protocol/location';
import type { RunFeed } from '../../../protocol/messages';
import type { Files } from '../../../protocol/program';
import type { Session } from '../session/Session';
import { useStore } from '../../../kit/state/useStore';
import { useHistoryState } from '../versions/useHistoryState';

/** The reader's code from before the solution or Reset replaced it. */
export interface OwnCode {
  read(): Promise<Files | undefined>;
  bringBack(): void;
}

export interface SandboxControls {
  /** The files as they are now, with the reader's edits. */
  files: Files;
  finalFiles: Session['finalFiles'];
  replace: Session['replace'];
  ownCode?: OwnCode;
  feed: RunFeed;
  /** Shows a line in the editor. */
  reveal(location: SourceLocation): void;
}

interface Props {
  session: Session;
  draw: (controls: SandboxControls) => ReactNode;
}

/** A component of its own, so that a keystroke draws the footer again and not the whole sandbox. */
export function Footer({ session, draw }: Props): ReactNode {
  const { workspace, finalFiles, replace, feed } = session;
  const files = useStore(workspace, 'files');
  const history = useStore(session, 'history');
  const attemptId = useHistoryState(session, 'attemptId');
  const ownCode = useMemo((): OwnCode | undefined => {
    if (!history || !attemptId) return undefined;
    return {
      read: async () => (await history.readAttempt())?.files,
      bringBack: () => void session.changeThrough(() => history.backToAttempt()),
    };
  }, [session, history, attemptId]);
  return (
    <div inert={useStore(session, 'isOpening')}>
      {draw({ files, finalFiles, replace, ownCode, feed, reveal: workspace.reveal })}
    </div>
  );
}
