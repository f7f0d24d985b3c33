import type { CompletionSource } from '@codemirror/autocomplete';
import { linter, lintKeymap, type Diagnostic } from '@codemirror/lint';
import { Prec, type EditorState, type Extension } from '@codemirror/state';
import { hoverTooltip, keymap, type EditorView, type Tooltip } from '@codemirror/view';
import { translate } from '@docusaurus/Translate';
import type { Files, Program } from '../../../../protocol/program';
import { IDENTIFIER, memberAccess } from '../completion/syntax';
import { askWorker } from './askWorker';
import type { Place, TypeInfo } from '../../../../analysis/typescript/questions';
import { requestedTooltip, requestTooltip } from './requestedTooltip';

export interface TypedFile {
  path: string;
  /** The same object until a file changes. */
  getFiles(): Files;
  /** The program, with this file as the editor has it. */
  programAt(state: EditorState): Program;
}

const placeIn = (file: TypedFile, state: EditorState, position: number): Place => ({
  program: file.programAt(state),
  path: file.path,
  position,
});

/** The place, for as long as the editor still shows the same text. */
function whileCurrent(file: TypedFile, view: EditorView, position: number): () => Place | undefined {
  const { state } = view;
  return () =>
    view.state.doc === state.doc && view.dom.isConnected ? placeIn(file, state, position) : undefined;
}

async function findProblems(file: TypedFile, view: EditorView): Promise<Diagnostic[]> {
  try {
    const problems = (await askWorker('problems', whileCurrent(file, view, 0))) ?? [];
    return problems.map(({ code, ...problem }) => ({ ...problem, severity: 'error', source: `TS${code}` }));
  } catch (error) {
    const message = translate(
      {
        id: 'assist.types.unavailable',
        message: 'Types were not checked ({reason}). The next edit tries again.',
      },
      { reason: error instanceof Error ? error.message : String(error) },
    );
    return [{ from: 0, to: view.state.doc.line(1).to, severity: 'warning', message }];
  }
}

function drawInfo({ signature, documentation }: TypeInfo): HTMLElement {
  const dom = Object.assign(document.createElement('div'), { className: 'cm-typeInfo', translate: false });
  dom.setAttribute('role', 'status');
  dom.append(Object.assign(document.createElement('div'), { textContent: signature }));
  if (documentation) dom.append(Object.assign(document.createElement('p'), { textContent: documentation }));
  return dom;
}

async function describe(file: TypedFile, view: EditorView, position: number): Promise<Tooltip | null> {
  const { doc } = view.state;
  // A worker that fails is reported once, by `findProblems`.
  const info = await askWorker('info', whileCurrent(file, view, position)).catch(() => null);
  if (!info || view.state.doc !== doc) return null;
  return { pos: info.from, end: info.to, above: true, create: () => ({ dom: drawInfo(info) }) };
}

/** Type errors, and the type of what is under the pointer or (with Ctrl-I or Cmd-I) at the caret. */
export function typeAssistance(file: TypedFile): Extension {
  let checked: Files | undefined;
  const check = (view: EditorView): Promise<Diagnostic[]> => {
    checked = file.getFiles();
    return findProblems(file, view);
  };
  // Reset and the file list change other files while this one stays as it is.
  const needsRefresh = (): boolean => {
    const isStale = checked !== undefined && checked !== file.getFiles();
    if (isStale) checked = undefined;
    return isStale;
  };
  const describeCaret = (view: EditorView): boolean => {
    void describe(file, view, view.state.selection.main.head).then((tooltip) =>
      view.dispatch({ effects: requestTooltip.of(tooltip) }),
    );
    return true;
  };
  return [
    linter(check, { delay: 400, needsRefresh }),
    hoverTooltip((view, position) => describe(file, view, position), { hideOnChange: true }),
    requestedTooltip,
    Prec.high(keymap.of([{ key: 'Mod-i', run: describeCaret }, ...lintKeymap])),
  ];
}

export const typedMembers =
  (file: TypedFile): CompletionSource =>
  async (context) => {
    const access = memberAccess(context);
    if (!access) return null;
    const getPlace = () => (context.aborted ? undefined : placeIn(file, context.state, context.pos));
    const members = (await askWorker('members', getPlace).catch(() => undefined)) ?? [];
    const options = members.map(({ name, kind }) => ({ label: name, type: kind }));
    return { from: access.from, options, validFor: IDENTIFIER };
  };
