import { expect, test, type Page } from '@playwright/test';
import { openFiles } from './sandbox';
import { faultsOn } from './site/axe';

const MODEL = "export default { namespace: 'todos', state: [], reducers: { add: (state) => state } };";

const option = (page: Page, label: string) => page.getByRole('option', { name: label }).first();

function recordRequests(page: Page): string[] {
  const urls: string[] = [];
  page.context().on('request', (request) => urls.push(request.url()));
  return urls;
}

test('completion leaves typed text alone until an option is chosen, and needs no TypeScript', async ({
  page,
}) => {
  const requests = recordRequests(page);
  const sandbox = await openFiles(page, { 'index.js': 'let con;\n', 'models/todos.js': MODEL });
  await expect(async () => {
    await sandbox.editor.press('Control+Space');
    await expect(option(page, 'await')).toBeVisible({ timeout: 1000 });
  }).toPass();
  await page.keyboard.press('Escape');

  await sandbox.type('con');
  await expect(option(page, 'console')).toBeVisible();
  await page.keyboard.press('Enter');
  await page.keyboard.type("con = { type: 'to");
  await expect(option(page, 'todos/add')).toBeVisible();
  // The list ignores keys in its first moments, so that it cannot catch a typist out.
  await page.waitForFunction((since) => Date.now() - since > 100, Date.now());
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.keyboard.type("' };\nimport {  } from 'dva';");
  await sandbox.expectCode("let con;\ncon\ncon = { type: 'todos/add' };\nimport {  } from 'dva';");

  for (let count = 0; count < " } from 'dva';".length; count += 1) await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('useD');
  await expect(option(page, 'useDispatch')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(sandbox.editor).not.toBeFocused();
  expect(requests.filter((url) => /types\/(worker|declarations)/.test(url))).toEqual([]);
});

test('Format tidies the open file in one step of undo, and names the line that does not parse', async ({
  page,
}) => {
  const sandbox = await openFiles(page, 'console.log( "a" )');
  await sandbox.button('Format').click();
  await sandbox.expectCode("console.log('a');\n");
  await sandbox.editor.press('ControlOrMeta+z');
  await sandbox.expectCode('console.log( "a" )');

  await sandbox.setCode('1;\nconst = 2');
  await page.keyboard.press('Shift+Alt+F');
  await expect(sandbox.root).toContainText('That did not work: index.js:2: Unexpected token');
  await sandbox.expectCode('1;\nconst = 2');
});

test('a TypeScript file gets errors across files, hover types and members', async ({ page }) => {
  const requests = recordRequests(page);
  const sandbox = await openFiles(page, {
    'index.ts': "import dva from 'dva';\nimport { id } from '@/user';\nconst name: string = id;\ndva();\n",
    'user.ts': 'export const id: number = 1;',
  });
  const errors = sandbox.root.locator('.cm-lintRange-error');
  await expect(errors).toHaveText(['name'], { timeout: 45_000 });
  await errors.hover();
  await expect(page.locator('.cm-diagnostic')).toContainText(
    "Type 'number' is not assignable to type 'string'",
  );

  await sandbox.editor
    .locator('.cm-line')
    .nth(3)
    .hover({ position: { x: 18, y: 8 } });
  await expect(page.locator('.cm-typeInfo')).toContainText('DvaInstance');

  await sandbox.tab('user.ts').click();
  await expect(sandbox.editor).toContainText('export const id');
  await sandbox.setCode("export const id = 'a';\nexport const wrong: 1 = 2;");
  await sandbox.tab('index.ts').click();
  await expect(sandbox.editor).toContainText('import dva');
  await sandbox.type('id.toUp');
  await expect(option(page, 'toUpperCase')).toBeVisible();
  await expect(errors).toHaveText(['toUp']);
  expect(requests.filter((url) => url.includes('types/declarations'))).toHaveLength(1);
});

test('when TypeScript cannot be fetched the editor says so, and the next edit tries again', async ({
  page,
}) => {
  await page.route('**/types/declarations.*', (route) => route.abort());
  const sandbox = await openFiles(page, { 'index.ts': 'const n: 1 = 2;' });
  await sandbox.root.locator('.cm-lintRange-warning').first().hover();
  await expect(page.locator('.cm-diagnostic')).toContainText('Types were not checked');
  await page.unrouteAll();
  await sandbox.type(' ');
  await expect(sandbox.root.locator('.cm-lintRange-error')).toHaveText(['n'], { timeout: 45_000 });
});

test('a diagnosis shows beside any panel, points at its line, and goes once mended', async ({ page }) => {
  const program = (type: string) =>
    `import dva from 'dva';\nimport todos from './todos';\nconst app = dva();\napp.model(todos);\napp.router(() => null);\napp.start();\napp._store.dispatch({ type: '${type}' });`;
  const sandbox = await openFiles(page, { 'index.js': program('add'), 'todos.js': MODEL });
  const note = sandbox.root.locator('[data-diagnosis="unhandled-action"]');
  await expect(note).toContainText('Write todos/add.');
  await sandbox.tab('State').click();
  await sandbox.tab('todos.js').click();
  await note.getByRole('button', { name: 'index.js:7' }).click();
  await expect(sandbox.tab('index.js')).toHaveAttribute('aria-selected', 'true');
  expect(await faultsOn(page, { within: '[data-diagnosis]' })).toEqual([]);

  await sandbox.setCode(program('todos/add'));
  await expect(note).toHaveCount(0);

  await sandbox.setCode("import { put } from 'redux-saga/effects';\nput({ type: 'A' });");
  await sandbox.root.locator('[data-diagnosis="missing-yield"]').getByRole('link').click();
  await expect(page).toHaveURL(/\/effects\/put-call-select\/$/);
});
