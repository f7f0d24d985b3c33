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
  /** Why the last change was refused. */
  refusal?: LimitBreach;
  /** The line that the editor points at. */
  revealed?: SourceLocation;
}

/** The reader's files, and which of them is open. */
export class Workspace extends Store<WorkspaceState> {
  /** The files as the last edit left them. Any others came by a replacement. */
  lastEdited?: Files;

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

  /** Returns false if a limit refuses the files. To take the reader's code away, use `Session.replace`. */
  readonly replaceFiles = (files: Files, open = this.state.open): boolean => {
    if (!this.admits(files)) return false;
    this.set({
      files,
      open: Object.hasOwn(files, open) ? open : (findEntry(files) ?? Object.keys(files)[0] ?? ''),
      changed: !sameFiles(files, this.original),
      revealed: undefined,
    });
    return true;
  };

  edit(path: string, text: string): boolean {
    this.lastEdited = { ...this.state.files, [path]: text };
    return this.replaceFiles(this.lastEdited);
  }

  readonly openFile = (open: string): void => this.set({ open, revealed: undefined });

  readonly reveal = (location: SourceLocation): void => {
    if (Object.hasOwn(this.state.files, location.file))
      this.set({ open: location.file, revealed: { ...location } });
  };
}
