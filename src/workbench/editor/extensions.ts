import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { translate } from '@docusaurus/Translate';
import type { EditorOwner } from './EditorOwner';
import { lineMarks } from './lineMarks';
import { phrases } from './phrases';
import { fromWorkspace } from './replaceText';
import { tabKey } from './tabKey';
import { theme } from './theme';

/** What the editor has for every file. `hintId` is the element that says how to leave it. */
export function extensionsFor(owner: EditorOwner, path: string, hintId: string): Extension {
  const { workspace } = owner;
  const setComposing = (composing: boolean) => (): void => workspace.set({ composing });
  const run = (): boolean => {
    owner.run();
    return true;
  };
  const format = (): boolean => {
    owner.format();
    return true;
  };
  return [
    lineNumbers(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    history(),
    indentOnInput(),
    bracketMatching(),
    EditorState.tabSize.of(2),
    theme,
    phrases(),
    lineMarks,
    tabKey(),
    keymap.of([
      { key: 'Mod-Enter', run },
      { key: 'Mod-s', run },
      { key: 'Shift-Alt-f', run: format },
      ...defaultKeymap,
      ...historyKeymap,
    ]),
    EditorView.contentAttributes.of({
      'aria-label': translate({ id: 'workbench.editor.label', message: 'Code of {path}' }, { path }),
      'aria-describedby': hintId,
      tabindex: '0',
    }),
    EditorView.domEventObservers({
      compositionstart: setComposing(true),
      compositionend: setComposing(false),
      blur: setComposing(false),
    }),
    EditorState.transactionFilter.of((transaction) => {
      if (!transaction.docChanged || transaction.annotation(fromWorkspace)) return transaction;
      return workspace.admits({ ...workspace.state.files, [path]: transaction.newDoc.toString() })
        ? transaction
        : [];
    }),
  ];
}
