import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { expect, test, type Page } from '@playwright/test';
import { unzip, zipOf } from '../support/zips';
import { PNG } from './fixtures/corpus';
import { CART_MODELS } from '../wide/fixtures/downloads';
import { findSandbox, linkTo, type SandboxDriver } from './sandbox';
import { faultsOn } from './site/axe';

async function openOwn(page: Page): Promise<SandboxDriver> {
  await page.goto('playground/');
  return findSandbox(page);
}

async function choose(sandbox: SandboxDriver, menu: string, choice: string | RegExp): Promise<void> {
  await sandbox.button(menu).click();
  await sandbox.root.getByRole('button', { name: choice }).click();
}

const fileTabs = (page: Page) => page.getByRole('tablist', { name: 'Files' }).getByRole('tab');

function pick(page: Page, name: string, content: string | Uint8Array): Promise<void> {
  const file = { name, mimeType: '', buffer: Buffer.from(content) };
  return page.locator('input[type=file][multiple]').setInputFiles(file);
}

test('files are added, renamed and deleted, and a deletion is undone', async ({ page }) => {
  const sandbox = await openOwn(page);
  await sandbox.setCode("import tea from '@/data/tea';\nconsole.log(tea);");
  await expect(sandbox.alerts).toContainText("'@/data/tea', imported by index.jsx");

  const name = page.getByRole('textbox', { name: 'File name' });
  await sandbox.button('New file').click();
  await name.fill('models/count');
  await name.press('Enter');
  await expect(page.getByText('There is already a file with that name.')).toBeVisible();
  await name.fill('coffee');
  await name.press('Enter');
  await expect(sandbox.editor).toBeFocused();
  await sandbox.setCode("export default 'Oolong';");
  await sandbox.button('Rename file').click();
  await name.fill('data/tea.js');
  await name.press('Enter');
  await sandbox.expectRows(['Oolong']);

  await sandbox.button('Delete file').dblclick();
  await expect(fileTabs(page)).toHaveText(['index.jsx', 'models/count.js', 'routes/Counter.jsx']);
  await sandbox.button('Undo').click();
  await page.reload();
  await sandbox.expectRows(['Oolong']);
});

test('every template runs cleanly, and the work that one replaced outlasts a reload', async ({ page }) => {
  const sandbox = await openOwn(page);
  await sandbox.setCode("console.log('mine');");
  for (const [template, text] of [
    ['Routes and requests', 'Open Users'],
    ['Models on their own', 'todos'],
    ['React with TypeScript', 'Hello, Mei'],
    ['A dva counter', 'Count: 0'],
  ] as const) {
    await choose(sandbox, 'Templates', template);
    await expect(sandbox.preview.getByText(text)).toBeVisible();
    await expect(sandbox.root).toHaveAttribute('data-status', 'ready');
    await sandbox.expectRows([]);
  }
  await choose(sandbox, 'Templates', 'Plain JavaScript');
  await expect(sandbox.rows).toHaveCount(3);

  await page.reload();
  await sandbox.restore(/^Before a template .*index\.jsx: console\.log\('mine'\)/);
  await sandbox.expectRows(['mine']);
});

test('work that Reset took away outlasts a reload', async ({ page }) => {
  const sandbox = await openOwn(page);
  await sandbox.setCode("console.log('mine');");
  await sandbox.button('Reset').click();
  await page.reload();
  await expect(sandbox.preview.getByText('Count: 0')).toBeVisible();
  await sandbox.restore(/^Before Reset/);
  await sandbox.expectRows(['mine']);
});

test('a link keeps its own edits and leaves the saved playground alone', async ({ page }) => {
  const sandbox = await openOwn(page);
  await sandbox.setCode("console.log('mine');");
  await page.goto(linkTo({ 'index.js': "console.log('first');" }));
  await sandbox.expectRows(['first']);
  await sandbox.setCode("console.log('first, edited');");
  await page.reload();
  await sandbox.expectRows(['first, edited']);

  await page.goto(linkTo({ 'index.js': "console.log('second');" }));
  await sandbox.expectRows(['second']);
  await sandbox.button('Go to my playground').click();
  await sandbox.expectRows(['mine']);

  await page.goBack();
  await sandbox.button('Copy to my playground').click();
  await expect(page).toHaveURL(/playground\/$/);
  await sandbox.expectRows(['second']);
  await sandbox.button('Undo').click();
  await sandbox.expectRows(['mine']);
});

test('a zip opens in place of the project, unless it is over a limit', async ({ page }) => {
  const sandbox = await openOwn(page);
  await sandbox.setCode("console.log('mine');");
  await pick(page, 'big.zip', await zipOf({ 'index.js': 'x'.repeat(20_000_000) }));
  await expect(sandbox.alerts).toContainText('index.js would be over the limit of 500 KB a file');
  await sandbox.expectRows(['mine']);

  const entries = Object.entries({ ...CART_MODELS, 'node_modules/dva/index.js': '', 'src/logo.psd': '' });
  await pick(
    page,
    'shop.zip',
    await zipOf(Object.fromEntries(entries.map(([name, text]) => [`shop/${name}`, text]))),
  );
  await expect(fileTabs(page)).toHaveText(Object.keys(CART_MODELS));
  await expect(sandbox.root).toContainText('Skipped packages and tool files: node_modules/');
  await expect(sandbox.root).toContainText('Skipped binary files: src/logo.psd');
  await expect(sandbox.preview.getByRole('region', { name: 'state.cart' })).toBeVisible();

  await pick(page, 'note.js', '// A loose file joins the project.');
  await expect(sandbox.tab('src/note.js')).toBeVisible();
  await sandbox.button('Undo').click();
  await expect(fileTabs(page)).toHaveText(Object.keys(CART_MODELS));
});

test('a picture comes in from a zip, and survives a reload and a download', async ({ page }) => {
  const sandbox = await openOwn(page);
  const logo = Buffer.from(PNG.replace(/.*,/, ''), 'base64');
  const code = "import src from './logo.png';\ndocument.body.append(Object.assign(new Image(), { src }));";
  await pick(page, 'shop.zip', await zipOf({ 'index.js': code, 'logo.png': logo }));
  await expect(sandbox.preview.locator('img')).toHaveJSProperty('naturalWidth', 2);

  await page.reload();
  await expect(sandbox.preview.locator('img')).toHaveJSProperty('naturalWidth', 2);
  await sandbox.tab('logo.png').click();
  await expect(sandbox.root.getByRole('img', { name: 'logo.png' })).toHaveJSProperty('naturalWidth', 2);
  await expect(sandbox.editor).toBeHidden();

  const [download] = await Promise.all([page.waitForEvent('download'), sandbox.button('Download').click()]);
  const files = await unzip(await readFile(await download.path()));
  expect(Buffer.from(files['src/logo.png'])).toEqual(logo);
});

test('a folder is dropped on the editor, or picked', async ({ page, context }, testInfo) => {
  const folder = testInfo.outputPath('shop');
  const files = {
    'index.js': "import name from './数据/name';\r\nconsole.log(name);",
    '数据/name.js': Buffer.from("export default '\xca\xfd\xbe\xdd';", 'latin1'),
    'node_modules/dva/index.js': '',
  };
  for (const [name, content] of Object.entries(files)) {
    await mkdir(path.dirname(path.join(folder, name)), { recursive: true });
    await writeFile(path.join(folder, name), content);
  }
  const sandbox = await openOwn(page);
  await expect(sandbox.editor).toBeVisible();

  // Only the browser itself can make a drop that holds a folder.
  const browser = await context.newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    await browser.send('Input.dispatchDragEvent', { type, x: 400, y: 300, data });
  }
  await sandbox.expectRows(['数据']);
  await expect(sandbox.root).toContainText('Read as GBK, since they are not UTF-8: 数据/name.js');
  await expect(sandbox.root).toContainText('node_modules/');

  await sandbox.button('Undo').click();
  await sandbox.expectRows([]);
  await page.locator('input[webkitdirectory]').setInputFiles(folder);
  await sandbox.expectRows(['数据']);
});

test('lone models are listed and get a form, which outlasts an edit and goes when there is an app', async ({
  page,
}) => {
  const cart = CART_MODELS['src/models/cart.js'];
  await page.goto(linkTo({ ...CART_MODELS, 'src/models/user.js': 'export default { state: 1 };' }));
  const sandbox = await findSandbox(page);
  await expect(sandbox.root).toHaveAttribute('data-models', 'cart user');
  const form = sandbox.root.getByRole('form', { name: 'Dispatch an action' });
  await expect(form.getByRole('option')).toHaveText(['cart/add (effect)', 'cart/save (reducer)']);
  await form.getByRole('textbox', { name: 'Payload' }).fill('{ id: 2 }');

  await sandbox.setCode(cart.replace("'added'", "'done'"));
  await expect(sandbox.root).toHaveAttribute('data-status', 'ready');
  await form.getByRole('button', { name: 'Dispatch' }).click();
  await expect(form).toContainText('cart/add finished with "done"');
  await expect(sandbox.preview.getByRole('region', { name: 'state.cart' })).toContainText('Clay teapot');

  await choose(sandbox, 'Templates', 'A dva counter');
  await expect(sandbox.preview.getByText('Count: 0')).toBeVisible();
  await expect(form).toBeHidden();
  await expect(sandbox.root).not.toHaveAttribute('data-models');
});

test('a folder of a project, dragged in over the preview, joins it', async ({ page, context }, testInfo) => {
  const folder = testInfo.outputPath('hooks');
  await mkdir(folder, { recursive: true });
  await writeFile(path.join(folder, 'index.js'), "export const name = 'joined';");
  const sandbox = await openOwn(page);
  const { x, y } = (await sandbox.root.locator('iframe').boundingBox())!;
  await sandbox.setCode("import { name } from './hooks';\nconsole.log(name);");

  const browser = await context.newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  const drag = (type) => browser.send('Input.dispatchDragEvent', { type, x: x + 50, y: y + 50, data });
  await drag('dragEnter');
  await drag('dragOver');
  await expect(page.getByText('Drop files, a folder or a zip')).toBeVisible();
  // As a browser does once another frame is under the pointer.
  await drag('dragEnter');
  await drag('dragOver');
  await drag('drop');
  await sandbox.expectRows(['joined']);
});

test('a model pasted over the entry can be started', async ({ page }) => {
  const sandbox = await openOwn(page);
  await sandbox.paste("export default { namespace: 'cart', state: { items: 3 } };");
  await sandbox.button('Start it as a model').click();
  await expect(sandbox.preview.getByRole('region', { name: 'state.cart' })).toContainText('"items": 3');
});

test('the page fits a phone and passes axe, with a menu and a form open', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto(linkTo(CART_MODELS));
  const sandbox = await findSandbox(page);
  await sandbox.button('New file').click();
  await sandbox.button('Templates').click();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  expect(await faultsOn(page)).toEqual([]);
});
