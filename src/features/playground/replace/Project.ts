import { translate } from '@docusaurus/Translate';
import { forecastShows } from '../../../analysis/shows';
import { isInModelsPlace, mayHoldModel } from '../../../analysis/models/conventions';
import { findEntry, isScript, type Files } from '../../../protocol/program';
import type { Session } from '../../../workbench/sandbox/session/Session';
import { Store } from '../../../kit/state/Store';
import type { History, Replacement } from '../../../workbench/sandbox/versions/History';
import { removeFile, renameFile } from '../files/paths';

/** What the reader is told after a change to the project as a whole. */
export interface Report {
  text: string;
  notes?: string[];
  /** Nothing was changed. */
  refused?: boolean;
  undo?: () => void;
  /** Files that were added to the project, and could be opened on their own instead. */
  added?: Files;
}

export function fileToOpen(files: Files): string {
  const paths = Object.keys(files);
  const likelyModels = paths.filter((path) => isScript(path) && mayHoldModel(path, files[path] ?? ''));
  return findEntry(files) ?? likelyModels.find(isInModelsPlace) ?? likelyModels[0] ?? paths[0] ?? '';
}

/** The changes to a playground that take work away. The session keeps a version before each. */
export class Project extends Store<{ report?: Report }> {
  constructor(
    readonly session: Session,
    /** Shows files in a session of their own. A snippet's session cannot run a project. */
    private readonly openApart: (files: Files) => void,
  ) {
    super({});
  }

  /** Replaces the whole project. */
  async open(files: Files, kind: 'template' | 'import' | 'link', report: Report): Promise<void> {
    if (this.session.example.kind !== 'project') return this.openApart(files);
    const replacement = {
      cause: { kind },
      files: () => files,
      open: fileToOpen(files),
      isGiven: kind === 'template',
    };
    if (await this.change(replacement, report)) this.restart();
  }

  /** Gives false if the reader cancels, or a limit refuses the files; the workspace then says which. */
  async change(replacement: Replacement, report: Report): Promise<boolean> {
    const isChanged = await this.session.replace(replacement);
    const undo = (): void => void this.session.state.history?.undo();
    this.tell(isChanged ? { undo, ...report } : undefined);
    return isChanged;
  }

  async deleteFile(path: string): Promise<void> {
    let text = '';
    const remove = (files: Files): Files => {
      text = files[path] ?? text;
      return Object.keys(files).length > 1 ? removeFile(files, path) : files;
    };
    // Only this file comes back: edits made to the others since then stay.
    const undo = (): void =>
      void this.session.replace({
        cause: { kind: 'restore' },
        files: (files) => ({ ...files, [path]: text }),
        open: path,
      });
    await this.change(
      {
        cause: { kind: 'delete', path },
        files: remove,
        open: fileToOpen(remove(this.session.workspace.state.files)),
      },
      { text: translate({ id: 'playground.deleted', message: 'Deleted {path}.' }, { path }), undo },
    );
  }

  async renameFile(path: string, to: string): Promise<boolean> {
    if (path === to) return true;
    const files = (current: Files): Files => renameFile(current, path, to);
    return this.session.replace({ cause: { kind: 'rename', path }, files, open: to });
  }

  /** A report is about the last replacement, and so is its Undo. Returns the way to stop. */
  follow(history: History): () => void {
    let seen = history.state.justReplaced;
    return history.subscribe(() => {
      const { justReplaced } = history.state;
      if (!justReplaced || justReplaced === seen) return;
      seen = justReplaced;
      this.tell(undefined);
      if (justReplaced.kind === 'restore') this.restart();
    });
  }

  tell(report: Report | undefined): void {
    this.set({ report });
  }

  /** Gives the preview room only if the files look as if they draw; a run that does draw brings it back. */
  fitLayout(): void {
    const { example, workspace } = this.session;
    const { preview, addressBar } = forecastShows({ kind: example.kind, files: workspace.state.files });
    this.session.set({ hasPreview: preview, hasAddressBar: addressBar });
  }

  private restart(): void {
    this.fitLayout();
    this.session.run();
  }
}
