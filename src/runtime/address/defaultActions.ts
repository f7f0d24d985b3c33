import { fact } from '../../protocol/sentences/fact';
import { note } from '../note';
import { follow } from './browserObjects';
import type { SessionHistory } from './SessionHistory';

/** Takes the place of the browser's default action: after the program's handlers, unless one prevented it. */
function replaceDefault(type: string, act: (event: Event) => void): void {
  window.addEventListener(
    type,
    (event) => {
      const finished = new AbortController();
      // Propagation may stop anywhere on the way, so each stop gets a last listener.
      const afterHandlers = (seen: Event): void => {
        if (seen !== event || !(event.cancelBubble || event.currentTarget === window)) return;
        finished.abort();
        if (!event.defaultPrevented) act(event);
      };
      for (const target of event.composedPath()) {
        target.addEventListener(type, afterHandlers, { signal: finished.signal });
      }
      setTimeout(() => finished.abort());
    },
    { capture: true },
  );
}

/** Keeps links and forms from loading another document into the frame. */
export function interceptNavigation(session: SessionHistory): void {
  replaceDefault('click', (event) => {
    const link = event
      .composedPath()
      .find((target) => target instanceof Element && target.matches('a[href], area[href]'));
    if (!(link instanceof Element)) return;
    event.preventDefault();
    const href = link.getAttribute('href') ?? '';
    if (!href.startsWith('javascript:')) follow(session, href);
  });

  replaceDefault('submit', (event) => {
    if (event.target instanceof HTMLFormElement && event.target.method === 'dialog') return;
    event.preventDefault();
    note('warn', fact('preview.formSubmitted'));
  });
}
