import { translate } from '@docusaurus/Translate';
import { forecastShows } from '../../../analysis/shows';
import { isInModelsPlace, mayHoldModel } from '../../../analysis/models/conventions';
import { findEntry, isScript, type Files } from '../../../protocol/program';
import type { Session } from '../../../workbench/sandbox/session/Session';
import { Store } from '../../../kit/state/Store';
import { removeFile } from '../files/paths';
import { isTemplate } from '../templates';
import { keepEarlierWork, listEarlierWork, type EarlierWork } from './earlierWork';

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

interface ProjectState {
  report?: Report;
  earlier: EarlierWork[];
}

export function fileToOpen(files: Files): string {
  const paths = Object.keys(files);
  const likelyModels = paths.filter((path) => isScript(path) && mayHoldModel(path, files[path] ?? ''));
  return findEntry(files) ?? likelyModels.find(isInModelsPlace) ?? likelyModels[0] ?? paths[0] ?? '';
}

/** The changes to a playground that take work away. Each can be undone, and what it took is kept. */
export class Project extends Store<ProjectState> {
  constructor(
    readonly session: Session,
    /** Shows files in a session of their own. A snippet's session cannot run a project. */
    private readonly openApart: (files: Files) => void,
  ) {
    super({ earlier: [] });
  }

  /** Replaces the whole project. */
  open(files: Files, report: Report): void {
    if (this.session.example.kind !== 'project') return this.openApart(files);
    if (this.change(files, fileToOpen(files), report)) this.restart();
  }

  /** Returns false if a limit refuses the files; the workspace then tells the reader which. */
  change(files: Files, open: string, report: Report): boolean {
    const { workspace } = this.session;
    const before = workspace.state;
    this.tell(undefined);
    if (!workspace.admits(files)) return false;
    this.keep(before.files);
    workspace.replaceFiles(files, open);

    const undo = (): void => {
      if (workspace.state.files !== files) this.keep(workspace.state.files);
      workspace.replaceFiles(before.files, before.open);
      this.restart();
      this.tell(undefined);
    };
    this.tell({ ...report, undo });
    return true;
  }

  deleteFile(path: string): void {
    const { workspace } = this.session;
    const text = workspace.state.files[path] ?? '';
    const rest = removeFile(workspace.state.files, path);
    this.keep(workspace.state.files);
    workspace.replaceFiles(rest, fileToOpen(rest));
    this.tell({
      text: translate({ id: 'playground.deleted', message: 'Deleted {path}.' }, { path }),
      // Only this file comes back: edits made to the others since then stay.
      undo: () => {
        const { files } = workspace.state;
        if (Object.hasOwn(files, path)) this.keep(files);
        if (workspace.replaceFiles({ ...files, [path]: text }, path)) this.tell(undefined);
      },
    });
  }

  /** Keeps what Reset takes away too, since its own Undo ends with the page. Returns the way to stop. */
  followResets(): () => void {
    const { workspace } = this.session;
    let seen = workspace.state.beforeReset;
    return workspace.subscribe(() => {
      const { beforeReset } = workspace.state;
      const isNew = beforeReset !== seen;
      seen = beforeReset;
      if (!isNew || !beforeReset) return;
      this.keep(beforeReset);
      this.tell(undefined);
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

  private keep(files: Files): void {
    const isLinkAsSent = files === this.session.workspace.original;
    if (isLinkAsSent || isTemplate(files) || this.session.example.kind !== 'project') return;
    keepEarlierWork(files);
    this.set({ earlier: listEarlierWork() });
  }
}
