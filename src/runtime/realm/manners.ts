import { fact } from '../../protocol/sentences/fact';
import { note } from '../note';
import type { Run } from '../run';

/** A dialog would block the whole page, so the frame may open none; each is answered in the console. */
function answerDialogs(run: Run): void {
  run.setGlobal('alert', (message: unknown = '') =>
    note('info', fact('preview.alert', { message: String(message) })),
  );
  run.setGlobal('confirm', (message: unknown = '') => {
    note('info', fact('preview.confirm', { message: String(message) }));
    return true;
  });
  run.setGlobal('prompt', (message: unknown = '', answer = '') => {
    note('info', fact('preview.prompt', { message: String(message) }));
    return answer;
  });
}

/** An `autoFocus` would otherwise pull the caret out of the editor on every keystroke, and scroll the page. */
function leaveFocusAlone(run: Run): void {
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (document.hasFocus() || run.options.unattended) focus.call(this, options);
  };
  const { scrollIntoView } = Element.prototype;
  Element.prototype.scrollIntoView = function (options) {
    const alignment = typeof options === 'object' ? options : { block: options === false ? 'end' : 'start' };
    const insideFrame: object = { ...alignment, container: 'nearest' };
    scrollIntoView.call(this, insideFrame);
  };
  run.setGlobal('focus', () => {});
}

/** Keeps a program from disturbing the page around it. */
export function installManners(run: Run): void {
  answerDialogs(run);
  leaveFocusAlone(run);
}
