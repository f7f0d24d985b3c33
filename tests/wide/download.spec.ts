import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { test as base, expect } from '@playwright/test';
import { npm, npmInstall, WHOLE_FOLDER } from '../support/processes';
import { visit } from '../support/visitProject';
import { unzip } from '../support/zips';
import { CART_TESTS, OTHER_KINDS, ROUTED_APP } from './fixtures/downloads';
import { findSandbox, openFiles, type SandboxDriver } from '../browser/sandbox';

// Outside the checkout, so that a package which a download forgets is not found in ours.
const test = base.extend<{ folder: string }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find a fixture's needs
  folder: async ({}, use) => {
    const folder = await mkdtemp(path.join(tmpdir(), 'download-'));
    await use(folder);
    await rm(folder, WHOLE_FOLDER);
  },
});
test.describe.configure({ timeout: 240_000 });

async function unpack(sandbox: SandboxDriver, folder: string): Promise<void> {
  const [download] = await Promise.all([
    sandbox.page.waitForEvent('download'),
    sandbox.button('Download').click(),
  ]);
  for (const [name, bytes] of Object.entries(await unzip(await readFile(await download.path())))) {
    await mkdir(path.dirname(path.join(folder, name)), { recursive: true });
    await writeFile(path.join(folder, name), bytes);
  }
}

test('an edited app that routes and fetches works from its download', async ({ page, folder }) => {
  const sandbox = await openFiles(page, ROUTED_APP);
  await sandbox.setCode(ROUTED_APP['index.js'].replace('Directory', 'Our people'));
  await expect(sandbox.preview.getByRole('heading')).toHaveText('Our people');
  await unpack(sandbox, folder);
  expect(await readFile(path.join(folder, 'README.md'), 'utf8')).toContain('npm install\nnpm start');
  await npmInstall(folder);
  await npm(folder, 'run', 'build');

  for (const script of ['preview', 'start']) {
    await visit(page, folder, script, async () => {
      await expect(page.getByRole('heading', { name: 'Our people' })).toHaveCSS('color', 'rgb(1, 2, 3)');
      await page.getByRole('link', { name: 'Users' }).click();
      const row = page.getByText('Orders team / Mei Lin / Welcome to the team chat!');
      await expect(row).toHaveCSS('padding', '7px');
      await expect(row).toHaveCSS('color', 'rgb(4, 5, 6)');
      await expect(page).toHaveURL(/#\/users$/);
    });
  }
});

test('the finished Hacker News reader works from its download', async ({ page, folder }) => {
  await page.goto('hacker-news/hn-live/');
  await unpack(await findSandbox(page, 'hn-live/finished'), folder);
  await npmInstall(folder);
  await npm(folder, 'run', 'build');

  await visit(page, folder, 'preview', async () => {
    const stories = page.getByRole('listitem');
    await expect(stories).toHaveCount(10);
    await expect(page.getByRole('banner')).toHaveCSS('position', 'sticky');
    // The first story starts at 583, and only the socket can raise it.
    await expect(stories.first()).toContainText(/(58[4-9]|59\d|6\d\d) points/);

    await page.getByRole('link', { name: 'More' }).click();
    await page.getByRole('link', { name: '14 comments' }).first().click();
    await expect(page.getByRole('button', { name: 'Hide' })).toHaveCount(14);
    await page.getByRole('link', { name: 'bitgardener' }).first().click();
    await expect(page.getByText('11,449 karma')).toBeVisible();
    await expect(page.getByRole('link', { name: /How tea reached the world/ })).toBeVisible();

    await page.goto(page.url().replace('bitgardener', 'nobody'));
    await expect(page.getByRole('alert')).toContainText('User nobody does not exist');
  });
});

test('snippets, lone models, tests and every library work from their downloads', async ({ page, folder }) => {
  const { libraries, ...others } = OTHER_KINDS;
  // The project that imports every library is installed once, and the others sit inside it.
  await unpack(await openFiles(page, { ...libraries.files, ...CART_TESTS }), folder);
  await npmInstall(folder);
  expect(stripVTControlCharacters(await npm(folder, 'test'))).toMatch(/Tests +1 passed/);
  await visit(page, folder, 'start', () =>
    expect(page.getByRole('log')).toHaveText(libraries.shows, { timeout: 60_000 }),
  );

  for (const [name, { files, kind, shows }] of Object.entries(others)) {
    const project = path.join(folder, name);
    await unpack(await openFiles(page, files, { kind }), project);
    await npm(project, 'run', 'build');
    await visit(page, project, 'preview', async () => {
      await expect(page.locator('#root')).toContainText(shows);
      if (name !== 'models') return;
      await page.getByRole('textbox', { name: 'Payload' }).fill('{ id: 2 }');
      await page.getByRole('button', { name: 'Dispatch' }).click();
      await expect(page.getByRole('form')).toContainText('cart/add finished with "added"');
      await expect(page.getByRole('region', { name: 'state.cart' })).toContainText('Clay teapot');
    });
  }
});
