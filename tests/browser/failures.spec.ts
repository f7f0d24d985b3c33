import { expect, test } from '@playwright/test';
import { findSandbox, openFiles } from './sandbox';

test('an error anywhere is shown with its file and line, and clears once mended', async ({ page }) => {
  const entry = `import { createRoot } from 'react-dom/client';
import App from './App';
createRoot(document.getElementById('root')).render(<App />);`;
  const app = (body: string): string => `export default function App() {\n${body}\n}`;
  const sandbox = await openFiles(page, { 'index.js': entry, 'App.js': app('return null;') });
  await sandbox.tab('App.js').click();

  for (const [place, body] of Object.entries({
    click: "return <button onClick={() => { throw new Error('in click'); }}>Go</button>;",
    timer: "setTimeout(() => { throw new Error('in timer'); });",
    promise: "(async () => { throw new Error('in promise'); })();",
    render: "throw new Error('in render');",
  })) {
    await sandbox.setCode(app(body));
    if (place === 'click') await sandbox.preview.getByRole('button').click();
    await expect(sandbox.alerts).toHaveText(new RegExp(`in ${place}.*App\\.js:2$`, 's'));
    await expect(sandbox.root).toHaveAttribute('data-status', 'error');
    await expect(sandbox.root.locator('.cm-line.cm-errorLine')).toHaveText(body);
    await sandbox.setCode(app('return null;'));
    await expect(sandbox.alerts).toHaveCount(0);
    await expect(sandbox.root.locator('.cm-errorLine')).toHaveCount(0);
  }
});

test('an alert’s location opens the file at that line', async ({ page }) => {
  const sandbox = await openFiles(page, {
    'index.js': "import { load } from './model';\nload().next();",
    'model.js': `${'\n'.repeat(80)}export function* load() {\n  const todos = yield missing(); // fails\n}`,
  });
  await sandbox.button('model.js:82').click();
  await expect(sandbox.tab('model.js')).toHaveAttribute('aria-selected', 'true');
  await expect(sandbox.root.locator('.cm-revealedYield')).toHaveText('yield missing()');
  await expect(sandbox.root.locator('.cm-revealedYield')).toBeInViewport();
});

test('a missing import is named, with what is available or nearest', async ({ page }) => {
  const sandbox = await openFiles(page, {
    'index.js': "import x from 'nope';",
    'models/todos.js': 'export default 1;',
  });
  await expect(sandbox.alerts).toHaveText(/nope.*dva.*index\.js:1/s);
  await sandbox.setCode("import todos from './modles/todos';");
  await expect(sandbox.alerts).toHaveText(/\.\/modles\/todos.*models\/todos.*index\.js:1/s);
});

test('nothing of the last run is left after Run', async ({ page }) => {
  const sandbox = await openFiles(
    page,
    `import dva from 'dva';
window.leftOver = true;
document.head.append(Object.assign(document.createElement('style'), { textContent: 'p { order: 7 }' }));
setInterval(() => console.log('old interval'), 5);
addEventListener('keydown', () => console.log('old listener'));
const app = dva();
app.model({ namespace: 'keys', state: 0, subscriptions: {
  watch() { document.addEventListener('keydown', () => console.log('old subscription')); },
} });
app.router(() => <p>old</p>);
app.start('#root');`,
  );
  await expect(sandbox.rows.last()).toHaveText('old interval');
  await sandbox.setCode(`document.getElementById('root').innerHTML = '<p><input></p>';
console.log(window.leftOver, getComputedStyle(document.querySelector('p')).order);
addEventListener('keyup', () => setTimeout(() => console.log('key'), 30));`);
  await sandbox.run();
  await sandbox.preview.getByRole('textbox').press('a');
  await sandbox.expectRows(['undefined 0', 'key']);
});

const RUNAWAYS = {
  'an empty loop': 'for (;;) {}',
  'a loop of awaits': 'for (;;) await 0;',
  'an effect that puts its own type': `import dva from 'dva';
const app = dva();
app.model({ namespace: 'n', state: 0, effects: { *go(_, { put }) { yield put({ type: 'go' }); } } });
app.router(() => null);
app.start('#root');
app._store.dispatch({ type: 'n/go' });`,
};

for (const [name, code] of Object.entries(RUNAWAYS)) {
  test(`${name} is stopped, and a reload with it saved is usable`, async ({ page }) => {
    await (await openFiles(page, '')).setCode(code);
    await page.reload();
    const sandbox = await findSandbox(page);
    await expect(sandbox.alerts.first()).toContainText(/stopped/i);
    await sandbox.setCode("console.log('mended');");
    await sandbox.expectRows(['mended']);
    await expect(sandbox.alerts).toHaveCount(0);
  });
}

test('a patient watcher and a long sum raise no alarm', async ({ page }) => {
  const sandbox = await openFiles(
    page,
    `import dva from 'dva';
let sum = 0;
for (let n = 1; n <= 1e6; n++) sum += n;
console.log(sum);
const app = dva();
app.model({ namespace: 'clock', state: 0, effects: {
  watch: [function* ({ take }) { while (true) { yield take('tick'); console.log('tick'); } }, { type: 'watcher' }],
} });
app.router(() => null);
app.start('#root');
const tick = () => app._store.dispatch({ type: 'tick' });
tick();
setTimeout(tick, 5000);`,
  );
  await sandbox.expectRows(['500000500000', 'tick', 'tick']);
  await expect(sandbox.root).toHaveAttribute('data-status', 'ready');
});
