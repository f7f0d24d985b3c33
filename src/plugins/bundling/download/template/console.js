// This program draws nothing, so what it logs is shown on the page as well as in the browser's console.
const output = document.body.appendChild(document.createElement('pre'));
output.role = 'log';

function format(value) {
  if (typeof value !== 'object' || value === null || value instanceof Error) return String(value);
  try {
    return JSON.stringify(value instanceof Map || value instanceof Set ? [...value] : value);
  } catch {
    return String(value);
  }
}

for (const level of ['log', 'info', 'warn', 'error']) {
  const log = console[level];
  console[level] = (...values) => {
    log(...values);
    // React's advertisement for its browser extension is not the program's output.
    if (/^%cDownload the React DevTools/.test(format(values[0]))) return;
    output.append(`${values.map(format).join(' ')}\n`);
  };
}
addEventListener('error', (event) => output.append(`${event.message}\n`));
addEventListener('unhandledrejection', (event) => output.append(`Uncaught ${format(event.reason)}\n`));
