// Bytes only: times belong to the benchmark. Sizes are gzipped, in KB.
import { expect, test } from '@playwright/test';
import { kilobytes, scriptsToRead, watchScripts } from '../support/scriptTraffic';
import { findSandbox, openFiles } from './sandbox';

/** 0.9 of what stock Docusaurus loads for a page with one live block. */
const READABLE = 196;

for (const address of ['', 'javascript/const-let/', 'effects/retry/']) {
  test(`/${address} is readable within its budget`, async ({ page, baseURL }) => {
    const size = kilobytes(await scriptsToRead(page, `${baseURL}${address}`));
    expect(size).toBeGreaterThan(100);
    expect(size).toBeLessThan(READABLE);
  });
}

const inFrame = (scripts) => scripts.filter(({ path }) => path.includes('/frame/'));

test('a lesson of plain JavaScript fetches the runtime alone, and nothing twice', async ({ page }) => {
  const scripts = watchScripts(page);
  await page.goto('javascript/const-let/');
  for (const sandbox of await page.locator('[data-sandbox]').all()) {
    const { editor } = await findSandbox(page, await sandbox.getAttribute('data-sandbox'));
    await expect(editor).toBeVisible();
  }
  const paths = (await scripts()).map(({ path }) => path);
  expect(paths).toEqual([...new Set(paths)]);
  expect(inFrame(await scripts())).toEqual([
    { path: expect.stringContaining('/runtime.'), gzipped: expect.any(Number) },
  ]);
  expect(kilobytes(inFrame(await scripts()))).toBeLessThan(155);
});

test('a dva app runs within its budget', async ({ page }) => {
  const scripts = watchScripts(page);
  const sandbox = await openFiles(page, "import dva from 'dva';\nconsole.log(typeof dva);");
  await sandbox.expectRows(['function']);
  expect(kilobytes(inFrame(await scripts()))).toBeLessThan(370);
});
