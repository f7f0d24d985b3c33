import { Compartment, EditorState, type Extension, type StateEffect } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { translate } from '@docusaurus/Translate';
import type { Problem } from '../../protocol/messages';
import type { SourceLocation } from '../../protocol/location';
import type { EditorOwner } from './EditorOwner';
import { extensionsFor } from './extensions';
import { languageFor } from './language';
import { lineAt, markLines } from './lineMarks';
import { fromWorkspace, replaceText } from './replaceText';

interface OpenedFile {
  path: string;
  /** Holds the file's own selection and undo history. */
  state: EditorState;
  /** The workspace's text when the two last agreed. It can differ from the editor's in its line ends. */
  text: string;
  scroll?: StateEffect<unknown>;
}

/** One CodeMirror view that follows a workspace's open file. React is not between a key and the text. */
export class FileEditor {
  private readonly view: EditorView;
  private readonly opened = new Map<string, OpenedFile>();
  private readonly stops: (() => void)[];
  private file: OpenedFile;
  private marked: { problems: Problem[]; revealed?: SourceLocation } = {
    problems: [],
  };

  constructor(
    parent: HTMLElement,
    private readonly owner: EditorOwner,
    private readonly hintId: string,
  ) {
    this.file = this.open(owner.workspace.state.open);
    this.view = new EditorView({ parent, state: this.file.state });
    // Later, because a store can change in the middle of the view's own update.
    const follow = (): void => queueMicrotask(() => this.stops.length > 0 && this.follow());
    this.stops = [owner.workspace.subscribe(follow), owner.subscribe(follow)];
    follow();
  }

  focus(): void {
    this.view.focus();
  }

  destroy(): void {
    this.stops.splice(0).forEach((stop) => stop());
    this.view.destroy();
  }

  private open(path: string): OpenedFile {
    const known = this.opened.get(path);
    if (known) return known;
    const text = this.owner.workspace.state.files[path] ?? '';
    const extensions = [
      extensionsFor(this.owner, path, this.hintId),
      this.whenLoaded(path, () => languageFor(path)),
      this.whenLoaded(path, () => this.assistanceFor(path)),
      EditorView.updateListener.of((update) => this.onUpdate(update)),
    ];
    const file = { path, text, state: EditorState.create({ doc: text, extensions }) };
    this.opened.set(path, file);
    return file;
  }

  private async assistanceFor(path: string): Promise<Extension> {
    const { assistance } = await import('./assist/assistance');
    return assistance(path, () => this.owner.workspace.state.files, this.owner);
  }

  /** Keeps a place for an extension that is still on its way. The editor works without it. */
  private whenLoaded(path: string, load: () => Extension | Promise<Extension>): Extension {
    const extension = load();
    if (!(extension instanceof Promise)) return extension;
    const slot = new Compartment();
    const fill = (loaded: Extension): void => {
      const effects = slot.reconfigure(loaded);
      const file = this.opened.get(path);
      if (file === this.file) this.view.dispatch({ effects });
      else if (file) file.state = file.state.update({ effects }).state;
    };
    let hasFailed = false;
    let withdrawWarning: (() => void) | undefined;
    const text = translate({
      id: 'workbench.editor.helpFailed',
      message: 'Some of the editor’s help did not load. The next edit tries again.',
    });
    extension.then(fill, () => {
      hasFailed = true;
      withdrawWarning = this.owner.warn(text);
    });
    const retry = ({ docChanged }: ViewUpdate): void => {
      if (!docChanged || !hasFailed) return;
      hasFailed = false;
      const succeed = (loaded: Extension): void => {
        fill(loaded);
        withdrawWarning?.();
      };
      Promise.resolve(load()).then(succeed, () => (hasFailed = true));
    };
    return slot.of(EditorView.updateListener.of(retry));
  }

  private onUpdate({ docChanged, transactions, state }: ViewUpdate): void {
    if (!docChanged || transactions.some((transaction) => transaction.annotation(fromWorkspace))) return;
    this.file.text = state.doc.toString();
    this.owner.workspace.edit(this.file.path, this.file.text);
  }

  private follow(): void {
    const { files, open } = this.owner.workspace.state;
    const switched = open !== this.file.path;
    if (switched) {
      Object.assign(this.file, { state: this.view.state, scroll: this.view.scrollSnapshot() });
      this.file = this.open(open);
      this.view.setState(this.file.state);
      if (this.file.scroll) this.view.dispatch({ effects: this.file.scroll });
      else this.view.scrollDOM.scrollTo(0, 0);
    }
    const text = files[open] ?? '';
    if (text !== this.file.text) {
      this.file.text = text;
      this.view.dispatch(replaceText(this.view.state, text));
    }
    for (const path of this.opened.keys())
      if (path !== open && !Object.hasOwn(files, path)) this.opened.delete(path);
    this.mark(switched);
  }

  private mark(switched: boolean): void {
    const problems = this.owner.problems();
    const { revealed } = this.owner.workspace.state;
    const newlyRevealed = revealed !== this.marked.revealed;
    if (!switched && !newlyRevealed && problems === this.marked.problems) return;
    this.marked = { problems, revealed };

    const errors = problems.flatMap(({ location }) =>
      location?.file === this.file.path ? [location.line] : [],
    );
    const line = newlyRevealed ? lineAt(this.view.state.doc, revealed?.line) : undefined;
    this.view.dispatch({
      effects: markLines.of({
        errors,
        revealed: revealed?.file === this.file.path ? revealed.line : undefined,
      }),
      selection: line && { anchor: line.from },
    });
    // Only the editor scrolls: the panel that the reader is using stays where it is on the page.
    const { scrollDOM } = this.view;
    if (line)
      requestAnimationFrame(() =>
        scrollDOM.scrollTo(
          0,
          this.view.lineBlockAt(this.view.state.selection.main.head).top - scrollDOM.clientHeight / 2,
        ),
      );
  }
}
