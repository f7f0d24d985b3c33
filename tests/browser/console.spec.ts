import { expect, test } from '@playwright/test';
import { openFiles } from './sandbox';

test('a row shows a value as it was, and expanding it leaves the row’s text alone', async ({ page }) => {
  const sandbox = await openFiles(
    page,
    "const todo = { tags: ['home'] };\nconsole.warn('todo', todo);\ntodo.tags[0] = 'work';",
  );
  await sandbox.button('Expand value').click();
  await sandbox.button('Expand value').last().press('Enter');
  await expect(sandbox.root.getByRole('log').getByText("0: 'home'")).toBeVisible();
  await sandbox.expectRows(["todo { tags: ['home'] }"]);
  await expect(sandbox.rows).toHaveAttribute('data-level', 'warn');
});

test('odd values are readable, and markup stays text', async ({ page }) => {
  const sandbox = await openFiles(
    page,
    `const cycle = {};
cycle.self = cycle;
[[undefined], NaN, 1n, Symbol('id'), new Map([['a', 1]]), new TypeError('bad'), cycle, '<img src=x>']
  .forEach((value) => console.log(value));
throw new Error('<img src=y>');`,
  );
  await expect(sandbox.rows).toHaveText([
    '[undefined]',
    'NaN',
    '1n',
    'Symbol(id)',
    /^Map.*'a' => 1/,
    /^TypeError: bad/,
    /self: .*Circular/,
    '<img src=x>',
  ]);
  await expect(sandbox.alerts).toContainText('<img src=y>');
  await expect(sandbox.root.locator('img')).toHaveCount(0);
});

test('each run logs once', async ({ page }) => {
  const sandbox = await openFiles(page, "console.log('once');");
  for (let count = 0; count < 3; count++) {
    await sandbox.run();
    expect(await sandbox.rows.allTextContents()).toEqual(['once']);
  }
});

test('a flood keeps its last 5,000 rows and says so', async ({ page }) => {
  const sandbox = await openFiles(page, 'for (let n = 1; n <= 6000; n++) console.log(n);');
  await expect(sandbox.rows.last()).toHaveText('6000');
  await expect(sandbox.rows).toHaveCount(5000);
  await expect(sandbox.rows.first()).toHaveText('1001');
  await expect(
    sandbox.root.getByText('Showing the last 5,000 rows. Earlier rows dropped: 1,000.'),
  ).toBeVisible();
  await sandbox.root.getByRole('log').scrollIntoViewIfNeeded();
  await expect(sandbox.rows.last()).toBeInViewport();
});

test('a browser that translates the page is told to leave code, console and errors alone', async ({
  page,
}) => {
  const sandbox = await openFiles(page, "console.log('hello');\nthrow new Error('broken');");
  for (const part of [sandbox.editor, sandbox.rows, sandbox.alerts]) {
    await expect(part).toHaveJSProperty('translate', false);
  }
  await expect(sandbox.button('Run')).toHaveJSProperty('translate', true);
});
