import type { Theme } from '../../protocol/messages';
import stylesheet from '../preview.css?raw';
import type { Run } from '../run';
import { defer } from './natives';

const handlerNames = (owner: object): string[] => Object.keys(owner).filter((key) => key.startsWith('on'));
const WINDOW_HANDLERS = handlerNames(window);
const DOCUMENT_HANDLERS = handlerNames(Document.prototype);

/** The page wrote these into the frame's first document, in its own language. */
const { lang } = document.documentElement;
const { title } = document;

let theme: Theme = 'light';

export function setTheme(next: Theme): void {
  theme = next;
  document.documentElement?.setAttribute('data-theme', theme);
}

/** Removes `window.onkeydown` and its kin, and leaves the last picture up but out of reach. */
export function freezeDocument(): void {
  for (const name of WINDOW_HANDLERS) if (Reflect.get(window, name)) Reflect.set(window, name, null);
  for (const name of DOCUMENT_HANDLERS) if (Reflect.get(document, name)) Reflect.set(document, name, null);
  document.body?.setAttribute('inert', '');
}

/** Swaps in a new root element, so no style, attribute or listener of the last run is left. */
export function resetDocument(): void {
  const html = document.createElement('html');
  html.lang = lang;
  html.translate = false;
  // The frame may open no windows, so with this target a link that slips past the address bar does nothing.
  html.innerHTML = `<head><base target="_blank"><style>${stylesheet}</style></head><body><div id="root"></div></body>`;
  document.documentElement?.remove();
  document.append(html);
  document.title = title;
  document.adoptedStyleSheets = [];
  setTheme(theme);
}

export function addStyle(css: string): void {
  document.head.append(Object.assign(document.createElement('style'), { textContent: css }));
}

function paintedHeight(): number {
  const { body } = document;
  const isBlank = !body || (!body.textContent?.trim() && !body.querySelector(':not(#root)'));
  return isBlank ? 0 : Math.ceil(body.getBoundingClientRect().height) || 1;
}

/** Tells the page whether the program has drawn anything, and how tall it is. */
export function reportPainting(run: Run): void {
  let reported: number | undefined;
  let due = false;
  const report = (): void => {
    due = false;
    const height = run.ended ? reported : paintedHeight();
    if (height !== undefined && height !== reported)
      run.emit({ type: 'painted', height: (reported = height) });
  };
  // A frame with no size is not laid out by itself, so its resize observer stays silent.
  new MutationObserver(() => {
    if (!due && !reported) defer(report);
    due = !reported;
  }).observe(document.body, { childList: true, subtree: true });
  run.afterEntry(() => {
    report();
    new ResizeObserver(report).observe(document.body);
  });
}
