import type { SourceLocation } from '../../protocol/location';
import { findEntry, type Files } from '../../protocol/program';
import { checkLimits, type LimitBreach } from '../../protocol/files/checkLimits';
import { sameFiles } from '../../protocol/files/files';
import { Store } from '../../kit/state/Store';

export interface WorkspaceState {
  files: Files;
  /** The file in the editor. */
  open: string;
  /** Whether the files differ from the original. */
  changed: boolean;
  /** True while an input method is composing text. */
  composing: boolean;
  /** The edits that Reset took away, until the next change. */
  beforeReset?: Files;
  /** Why the last change was refused. */
  refusal?: LimitBreach;
  /** The line that the editor points at. */
  revealed?: SourceLocation;
}

/** The reader's files, and which of them is open. */
export class Workspace extends Store<WorkspaceState> {
  constructor(
    readonly original: Files,
    open: string,
  ) {
    super({ files: original, open, changed: false, composing: false });
  }

  /** Whether the files are within the limits. If they are not, the reader is told which one they break. */
  admits(files: Files): boolean {
    const refusal = checkLimits(files);
    this.set({ refusal });
    return !refusal;
  }

  /** Adds, renames, deletes or rewrites files in one step. Returns false if a limit refuses them. */
  readonly replaceFiles = (files: Files, open = this.state.open): boolean => {
    if (!this.admits(files)) return false;
    this.set({
      files,
      open: Object.hasOwn(files, open) ? open : (findEntry(files) ?? Object.keys(files)[0] ?? ''),
      changed: !sameFiles(files, this.original),
      beforeReset: undefined,
      revealed: undefined,
    });
    return true;
  };

  edit(path: string, text: string): boolean {
    return this.replaceFiles({ ...this.state.files, [path]: text });
  }

  readonly openFile = (open: string): void => this.set({ open, revealed: undefined });

  readonly reveal = (location: SourceLocation): void => {
    if (Object.hasOwn(this.state.files, location.file))
      this.set({ open: location.file, revealed: { ...location } });
  };

  reset(): void {
    const { files, changed } = this.state;
    if (!changed) return;
    this.replaceFiles(this.original);
    this.set({ beforeReset: files });
  }

  undoReset(): void {
    if (this.state.beforeReset) this.replaceFiles(this.state.beforeReset);
  }
}
