import { EditorState, type Extension } from '@codemirror/state';
import { translate } from '@docusaurus/Translate';

/** What CodeMirror itself says, mostly to screen readers. It looks each phrase up by its English. */
export const phrases = (): Extension =>
  EditorState.phrases.of({
    Completions: translate({ id: 'editor.phrase.completions', message: 'Completions' }),
    'Control character': translate({ id: 'editor.phrase.controlCharacter', message: 'Control character' }),
    'Selection deleted': translate({ id: 'editor.phrase.selectionDeleted', message: 'Selection deleted' }),
    Diagnostics: translate({ id: 'editor.phrase.diagnostics', message: 'Diagnostics' }),
    'No diagnostics': translate({ id: 'editor.phrase.noDiagnostics', message: 'No diagnostics' }),
    close: translate({ id: 'editor.phrase.close', message: 'close' }),
  });
