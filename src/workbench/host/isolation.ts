/** No network of any kind. Scripts arrive as text, so they are evaluated. */
const FRAME_POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline' 'unsafe-eval'",
  "style-src 'unsafe-inline'",
  'img-src data: blob:',
  'media-src data: blob:',
  'font-src data:',
  "form-action 'none'",
  "base-uri 'none'",
].join('; ');

/** Waits for the page to hand over the runtime and a port, and then listens to the window no more. */
const BOOT = `addEventListener('message', function boot({ source, data, ports }) {
  if (source !== parent) return;
  removeEventListener('message', boot);
  new Function(data + ';return runtime\\n//# sourceURL=runtime')().start(ports[0]);
});`;

const titleElement = (textContent: string): string =>
  Object.assign(document.createElement('title'), { textContent }).outerHTML;

const writeDocument = (
  title: string,
): string => `<!doctype html><html lang="${document.documentElement.lang}"><meta charset="utf-8">${titleElement(title)}
<meta http-equiv="Content-Security-Policy" content="${FRAME_POLICY}"><meta name="color-scheme" content="light dark">
<script>${BOOT}</script></html>`;

const PAGE_POLICY = "frame-src 'none'";
let pageIsGuarded = false;

/**
 * A frame's own policy cannot stop it from navigating itself, which would be a request. The page's can:
 * this one lets frames hold only `srcdoc` documents. It stays in force once the element is gone.
 */
function forbidFrameNavigation(): void {
  if (pageIsGuarded) return;
  pageIsGuarded = true;
  const policy = Object.assign(document.createElement('meta'), {
    httpEquiv: 'Content-Security-Policy',
    content: PAGE_POLICY,
  });
  document.head.append(policy);
}

/** A frame for a stranger's code. Without `allow-same-origin` it cannot touch the page or its storage. */
export function createIsolatedFrame(title: string, documentTitle: string): HTMLIFrameElement {
  forbidFrameNavigation();
  const iframe = document.createElement('iframe');
  // Without `allow-forms`, onSubmit handlers would never be called.
  iframe.setAttribute('sandbox', 'allow-scripts allow-forms');
  iframe.title = title;
  iframe.referrerPolicy = 'no-referrer';
  iframe.style.cssText = 'display: block; width: 100%; height: 100%; border: 0';
  iframe.srcdoc = writeDocument(documentTitle);
  return iframe;
}
