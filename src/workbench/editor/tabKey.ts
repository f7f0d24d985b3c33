import { indentLess, indentMore } from '@codemirror/commands';
import type { EditorState, Extension } from '@codemirror/state';
import { EditorView, keymap, type Command } from '@codemirror/view';

function isAtIndentation({ selection: { main }, doc }: EditorState): boolean {
  const line = doc.lineAt(main.from);
  return main.to > line.to || line.text.slice(0, main.from - line.from).trim() === '';
}

/**
 * Tab moves the focus on, unless the reader is working in the editor and the caret is where indenting makes
 * sense. Even then, Escape gives the key back.
 */
export function tabKey(): Extension {
  let working = false;
  const indentWith =
    (command: Command): Command =>
    (view) =>
      working && isAtIndentation(view.state) && command(view);
  return [
    keymap.of([{ key: 'Tab', run: indentWith(indentMore), shift: indentWith(indentLess) }]),
    EditorView.domEventObservers({
      blur: () => void (working = false),
      click: () => void (working = true),
      keydown: ({ key }) => {
        if (key !== 'Tab' && key !== 'Shift') working = key !== 'Escape';
      },
    }),
  ];
}
