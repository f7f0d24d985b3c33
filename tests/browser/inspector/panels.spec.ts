import { expect, test } from '@playwright/test';
import { findSandbox, openFiles } from '../sandbox';
import { faultsOn } from '../site/axe';
import { COUNTER, dvaApp, ROUTED } from './programs';

const outcomesOf = (bars) => bars.evaluateAll((all) => all.map((bar) => bar.dataset.outcome));

test('the Actions and State panels work by keyboard', async ({ page }) => {
  const sandbox = await openFiles(page, COUNTER);
  const { root, preview } = sandbox;
  await preview.getByRole('button', { name: 'Later' }).click();
  await sandbox.tab('Actions').click();
  const list = root.getByRole('listbox');
  await expect(list.getByRole('option')).toHaveText([
    /count\/addLater.*component/,
    /count\/add 10.*0 → 10.*effect/,
  ]);

  await root.getByLabel('Action type').fill('count/add');
  await root.getByLabel('Payload').fill('five');
  await page.keyboard.press('Enter');
  await expect(root.getByText('That is not a plain value')).toBeVisible();
  await root.getByLabel('Payload').fill('5');
  await page.keyboard.press('Enter');
  await expect(preview.locator('output')).toHaveText('15');
  await expect(list.getByRole('option')).toHaveCount(3);

  await list.press('End');
  await expect(root.getByRole('group', { name: 'Details' })).toContainText(/by hand.*count\.value 10 → 15/);
  await root.getByLabel('Bookkeeping').press('Space');
  await expect(list).toContainText('count/addLater/@@end');
  await root.getByLabel('Bookkeeping').press('Space');

  await sandbox.tab('State').click();
  const value = root.getByRole('treeitem', { name: /value/, level: 2 });
  await expect(value).toHaveText(/value: 15\s*was 10/);
  await root.getByRole('slider').press('ArrowLeft');
  await expect(preview.locator('output')).toHaveText('10');
  await expect(value).toHaveText(/value: 10\s*was 0/);
  await root.getByRole('slider').press('Home');
  await expect(preview.locator('output')).toHaveText('0');
  await sandbox.button('Back to now').press('Enter');
  await expect(preview.locator('output')).toHaveText('15');

  await root.getByRole('tree').press('Home');
  await page.keyboard.press('ArrowLeft');
  await expect(value).toHaveCount(0);
  await sandbox.tab('Console').click();
  await sandbox.expectRows(['effect ran']);
});

test('an action leads to its moment, whose URL is in the address bar and in a shared link', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const sandbox = await openFiles(page, ROUTED);
  const { root, preview } = sandbox;
  const address = root.getByRole('textbox', { name: 'Address' });
  const sharedLink = async () => {
    await page.evaluate(() => navigator.clipboard.writeText(''));
    await sandbox.button('Share').click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).not.toBe('');
    return page.evaluate(() => navigator.clipboard.readText());
  };
  await preview.getByRole('link').click();
  await expect(address).toHaveValue('/#/users');
  const link = await sharedLink();
  await preview.getByRole('button', { name: 'Leave' }).click();
  await expect(address).toHaveValue('/#/');

  await sandbox.tab('Actions').click();
  const row = root.getByRole('option', { name: /users\/add/ }).last();
  await expect(row).toHaveText(/^7 /);
  await row.click();
  await sandbox.button('Show this moment').click();
  await expect(preview.getByRole('heading')).toHaveText('Users: Ada,Lin');
  await expect(address).toHaveValue('/#/users');
  expect(await sharedLink()).toBe(link);
  await sandbox.tab('State').click();
  await expect(root.getByRole('slider')).toHaveValue('7');
  await sandbox.button('Back to now').click();
  await expect(address).toHaveValue('/#/');

  await page.goto(link);
  await expect(address).toHaveValue('/#/users');
  await expect(preview.getByRole('heading')).toHaveText('Users: Ada,Lin');
});

test('on a small laptop, the preview and the slider fit on the screen together', async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 657 });
  await page.goto('hacker-news/hn-comments/');
  const { root } = await findSandbox(page, 'hn-comments/recursion');
  await root.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(root).toHaveAttribute('data-status', 'ready');
  await root
    .locator('[data-preview]')
    .evaluate((preview) => scrollBy(0, preview.getBoundingClientRect().top - 60));
  for (const part of [root.locator('iframe'), root.getByRole('slider'), root.getByRole('treeitem').first()]) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
  }
});

test('five keystrokes give three pictures', async ({ page }) => {
  const model = `(() => {
    function* find(_, { call }) { yield call(() => window.gate); }
    window.gate = new Promise((resolve) => (window.answer = resolve));
    const effects = { every: find, latest: [find, { type: 'takeLatest' }], slow: [find, { type: 'throttle', ms: 1e6 }] };
    return { namespace: 'search', state: null, effects };
  })()`;
  const view = `const type = (payload) => ['every', 'latest', 'slow'].forEach((name) => dispatch({ type: 'search/' + name, payload }));
    return <><input onChange={(event) => type(event.target.value)} /><button onClick={() => window.answer()}>Answer</button></>;`;
  const sandbox = await openFiles(page, dvaApp(model, view));
  await sandbox.tab('Effects').click();
  await sandbox.preview.getByRole('textbox').pressSequentially('redux');
  const bars = (name) => sandbox.root.locator(`[data-effect="search/${name}"]`);
  await expect.poll(() => outcomesOf(bars('every'))).toEqual(Array(5).fill('running'));
  await sandbox.preview.getByRole('button').click();

  await expect.poll(() => outcomesOf(bars('every'))).toEqual(Array(5).fill('done'));
  await expect.poll(() => outcomesOf(bars('latest'))).toEqual([...Array(4).fill('cancelled'), 'done']);
  await expect.poll(() => outcomesOf(bars('slow'))).toEqual(['done']);
  await expect(sandbox.root.locator('[data-effect]')).toHaveCount(11);
  await expect(sandbox.root.locator('[data-trigger="ignored"]')).toHaveCount(4);
});

test('choosing a step by keyboard shows its result and highlights its yield', async ({ page }) => {
  const sandbox = await openFiles(page, COUNTER);
  await sandbox.preview.getByRole('button', { name: 'Later' }).click();
  await sandbox.tab('Effects').click();
  await expect(sandbox.root.locator('[data-effect="count/addLater"]')).toHaveAttribute(
    'data-outcome',
    'done',
  );
  const tree = sandbox.root.getByRole('tree');
  await tree.press('End');
  await expect(sandbox.root.locator('.cm-line.cm-revealedLine')).toContainText('yield put');
  await page.keyboard.press('ArrowUp');
  await expect(sandbox.root.locator('.cm-line.cm-revealedLine')).toContainText('yield call');
  await expect(sandbox.root.getByRole('group', { name: 'Details' })).toContainText(/lookUp.*Given5Result10/);
  await expect(tree).toBeFocused();
});

test('requests are listed, fail on demand and light the data flow', async ({ page }) => {
  const model = `{ namespace: 'todos', state: 0, reducers: { save: (_, { status }) => status }, effects: {
    *load(_, { call, put }) { yield put({ type: 'save', status: (yield call(fetch, '/api/todos')).status }); } } }`;
  const view = `useEffect(() => void fetch('/api/users', { signal: AbortSignal.timeout(0) }).catch(() => {}), []);
    return <button onClick={() => dispatch({ type: 'todos/load' })}>{state.todos}</button>;`;
  const sandbox = await openFiles(page, dvaApp(model, view));
  const { root, preview } = sandbox;
  await sandbox.tab('Network').click();
  await root.getByLabel('Fail next request').check();
  await preview.getByRole('button', { name: '0' }).click();
  await preview.getByRole('button', { name: '500' }).click();
  const rows = root.getByRole('listbox').getByRole('option');
  await expect(rows).toHaveText([/users aborted/, /GET \/api\/todos 500/, /GET \/api\/todos 200/]);
  await expect(root.getByLabel('Fail next request')).not.toBeChecked();
  await root.getByRole('listbox').press('End');
  await expect(root.getByRole('group', { name: 'Details' })).toContainText('"id": 1');

  await sandbox.tab('Data flow').click();
  await expect(root.getByRole('img', { name: /view → action/ })).toHaveAccessibleName(
    'view → action → effect → server → effect → action → reducer → state → view',
  );

  for (const theme of ['light', 'dark']) {
    await page.evaluate((name) => (document.documentElement.dataset.theme = name), theme);
    for (const name of ['Actions', 'State', 'Effects', 'Data flow', 'Network']) {
      await sandbox.tab(name).click();
      await root.locator('[data-inspector] :is([role="tree"], [role="listbox"])').press('End');
      const rules = theme === 'dark' ? ['color-contrast'] : undefined;
      expect(await faultsOn(page, { within: '[data-inspector]', rules }), `${name}, ${theme}`).toEqual([]);
    }
  }

  await root.getByLabel('Offline').check();
  await sandbox.run();
  await expect(rows).toHaveCount(1);
  await expect(root.getByLabel('Offline')).toBeChecked();
});

test('two stores, awkward state and a flood of actions leave the panels usable', async ({ page }) => {
  const sandbox = await openFiles(
    page,
    `import { createStore } from 'redux';
    const odd = { list: Array.from({ length: 10000 }, (_, id) => ({ id })), byName: new Map([['ada', 1]]), get trap() { throw 1; } };
    odd.self = odd;
    const busy = createStore((count = 0, { type }) => count + (type === 'tick'));
    createStore(() => odd).dispatch({ type: 'early' });
    for (let round = 0; round < 21; round++) {
      for (let count = 0; count < 500; count++) busy.dispatch({ type: 'tick' });
      await new Promise((resolve) => setTimeout(resolve));
    }`,
  );
  const { root } = sandbox;
  await sandbox.tab('Actions').click();
  await expect(root.getByText('Only the last 10,000 actions are kept: 503 earlier')).toBeVisible();
  const rows = root.getByRole('listbox').getByRole('option');
  await expect(rows.last()).toContainText('10499 → 10500');
  expect(await rows.count()).toBeLessThan(100);

  await sandbox.tab('State').click();
  await expect(root.getByRole('treeitem')).toHaveText([/state: 10500/]);
  await root.getByLabel('Store').selectOption({ index: 1 });
  await root.getByRole('tree').press('Home');
  await page.keyboard.press('Enter');
  await expect(root.getByRole('tree')).toContainText(/list.*byName.*ada: 1.*trap: \[Getter\].*self/);
  await expect(sandbox.alerts).toHaveCount(0);
});
