/**
 * Inline in every page, since it is for when the page's own scripts do not arrive. It uncovers the message
 * that `NotStarted` rendered at build time. A host that answers a missing script with a page causes a SyntaxError.
 */
export const START_WATCH = `addEventListener('error', ({ target, error }) => {
  const message = document.getElementById('not-started');
  if (!message || !(target.tagName == 'SCRIPT' || error instanceof SyntaxError)) return;
  message.role = 'alert';
  message.hidden = false;
  message.querySelector('button').onclick = () => location.reload();
}, true);`;
