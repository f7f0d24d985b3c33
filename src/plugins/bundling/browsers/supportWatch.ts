/**
 * Inline in every page, and written in ES3 so that any browser can run it. Each test is for something that came with
 * the oldest supported version: MathML with Chrome 109, `toSorted` with Firefox 115, compression streams with Safari 16.4.
 */
export const supportWatch = (message: string): string => `(function () {
  if (window.MathMLElement && window.DecompressionStream && ([].toSorted || !CSS.supports('-moz-appearance', 'none'))) return;
  document.documentElement.setAttribute('data-old-browser', '');
  var notice = document.createElement('div');
  notice.style.cssText = 'padding: 12px 16px; background: #fff3cd; color: #3d2e00';
  notice.appendChild(document.createTextNode(${JSON.stringify(message).replaceAll('<', '\\u003c')}));
  document.body.insertBefore(notice, document.body.firstChild);
  var blamesConnection = document.getElementById('not-started');
  if (blamesConnection) blamesConnection.parentNode.removeChild(blamesConnection);
})();`;
