import type { Problem } from '../../protocol/messages';
import type { ProgramKind } from '../../protocol/program';
import type { StackId } from '../../protocol/stacks/list';
import type { Workspace } from './Workspace';

/** What the editor needs of the sandbox that it is in. */
export interface EditorOwner {
  workspace: Workspace;
  kind: ProgramKind;
  stack?: StackId;
  /** The errors to mark. */
  problems(): Problem[];
  /** Calls the listener when the errors may have changed. */
  subscribe(listener: () => void): () => void;
  run(): void;
  format(): void;
  /** Shows a warning, and returns the way to take it back. */
  warn(text: string): () => void;
}
