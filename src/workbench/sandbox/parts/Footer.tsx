import type { ReactNode } from 'react';
import type { RunFeed } from '../../../protocol/messages';
import type { Files } from '../../../protocol/program';
import type { Session } from '../session/Session';
import { useStore } from '../../../kit/state/useStore';

export interface SandboxControls {
  /** The files as they are now, with the reader's edits. */
  files: Files;
  replaceFiles(files: Files): void;
  feed: RunFeed;
}

interface Props {
  session: Session;
  draw: (controls: SandboxControls) => ReactNode;
}

/** A component of its own, so that a keystroke draws the footer again and not the whole sandbox. */
export function Footer({ session: { workspace, feed }, draw }: Props): ReactNode {
  return draw({ files: useStore(workspace, 'files'), replaceFiles: workspace.replaceFiles, feed });
}
