// Runs first in every page and frame of both sites, and reports moments on one clock.
(() => {
  const { benchMoment, performance } = window;
  const now = performance.now.bind(performance);
  const note = (name, time = now()) => benchMoment(name, performance.timeOrigin + time);
  const onFrame = requestAnimationFrame.bind(window);
  const afterPaint = new MessageChannel();
  const { postMessage } = MessagePort.prototype;
  afterPaint.port1.onmessage = () => note('painted');

  let shown;
  new MutationObserver(() => {
    const text = document.querySelector('[data-probe]')?.textContent;
    if (text === undefined || text === shown) return;
    shown = text;
    onFrame(() => postMessage.call(afterPaint.port2, 0));
  }).observe(document, { childList: true, characterData: true, subtree: true });

  if (window !== top) return;
  note('navigation', 0);
  const onKey = ({ timeStamp }) => {
    note('key', timeStamp);
    onFrame(() => setTimeout(() => note('typed')));
  };
  addEventListener('keydown', onKey, true);
  MessagePort.prototype.postMessage = function (message, ...rest) {
    const time = now();
    postMessage.call(this, message, ...rest);
    if (message?.type === 'run') note('run', time);
  };

  window.layoutShift = 0;
  new PerformanceObserver((list) => {
    for (const shift of list.getEntries()) if (!shift.hadRecentInput) window.layoutShift += shift.value;
  }).observe({ type: 'layout-shift', buffered: true });
})();
