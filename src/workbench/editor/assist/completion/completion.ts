import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  moveCompletionSelection,
  selectedCompletion,
  startCompletion,
  type CompletionSource,
} from '@codemirror/autocomplete';
import { Prec, type Extension } from '@codemirror/state';
import { keymap, type Command } from '@codemirror/view';

const whenChosen =
  (command: Command): Command =>
  (view) =>
    selectedCompletion(view.state) !== null && command(view);

/** Lets Escape go on to the editor, where it is also the first half of the way out. */
const closeAndPass: Command = (view) => {
  closeCompletion(view);
  return false;
};

/**
 * A list that never changes what was typed. It opens with nothing chosen, so Enter and Tab keep their
 * usual meaning until the reader steps into it with the down arrow.
 */
export function completion(source?: CompletionSource): Extension {
  return [
    autocompletion({ override: source && [source], selectOnOpen: false, defaultKeymap: false, icons: false }),
    Prec.highest(
      keymap.of([
        { key: 'Ctrl-Space', run: startCompletion },
        { mac: 'Alt-i', run: startCompletion },
        { key: 'Escape', run: closeAndPass },
        { key: 'ArrowDown', run: moveCompletionSelection(true) },
        { key: 'ArrowUp', run: whenChosen(moveCompletionSelection(false)) },
        { key: 'PageDown', run: whenChosen(moveCompletionSelection(true, 'page')) },
        { key: 'PageUp', run: whenChosen(moveCompletionSelection(false, 'page')) },
        { key: 'Enter', run: acceptCompletion },
        { key: 'Tab', run: acceptCompletion },
      ]),
    ),
  ];
}
