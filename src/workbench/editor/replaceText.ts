import { isolateHistory } from '@codemirror/commands';
import { Annotation, type EditorState, type TransactionSpec } from '@codemirror/state';

/** Marks a change that the workspace already has. */
export const fromWorkspace = Annotation.define<true>();

/** One step of undo that changes only the part that differs, so that the caret and the scroll position stay. */
export function replaceText(state: EditorState, replacement: string): TransactionSpec {
  const before = state.doc.toString();
  const after = state.toText(replacement).toString();
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && before[start] === after[start]) start++;
  let end = 0;
  while (end < shortest - start && before.at(-1 - end) === after.at(-1 - end)) end++;
  return {
    changes: { from: start, to: before.length - end, insert: after.slice(start, after.length - end) },
    annotations: [fromWorkspace.of(true), isolateHistory.of('full')],
  };
}
