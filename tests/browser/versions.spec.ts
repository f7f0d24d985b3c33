import { expect, test } from '@playwright/test';
import { findSandbox, openFiles } from './sandbox';
import { faultsOn } from './site/axe';

test('two tabs each keep their own edits through a reload, and reach the other’s', async ({
  page,
  context,
}) => {
  const first = await openFiles(page, "console.log('original');");
  await first.setCode("console.log('first');");
  const second = await openFiles(await context.newPage(), "console.log('original');");
  await second.expectRows(['first']);
  await second.setCode("console.log('second');");
  await expect(first.root).toContainText('Another tab saved different edits');
  await page.reload();
  await first.expectRows(['first']);
  await second.restore(/'first'/);
  await second.expectRows(['first']);
  await second.restore(/'second'/);
  await second.expectRows(['second']);
});

test('an edited example neither shows nor runs its own code while the reader’s is on its way', async ({
  page,
}) => {
  await page.goto('javascript/const-let/');
  const sandbox = await findSandbox(page);
  await sandbox.setCode("console.log('mine');");
  await page.addInitScript(() => {
    if (window !== window.top) return;
    const seen = new Set();
    Object.assign(window, { seen });
    new MutationObserver(() => {
      const root = document.querySelector('[data-sandbox]');
      for (const code of root?.querySelectorAll('[data-code] pre') ?? [])
        if (code.checkVisibility({ visibilityProperty: true })) seen.add(code.textContent.trim());
      for (const row of root?.querySelectorAll('[data-level]') ?? []) seen.add(row.textContent);
    }).observe(document, { childList: true, subtree: true });
    // So that the time that the scripts take does not matter.
    addEventListener('animationstart', () =>
      document.getAnimations().forEach((animation) => animation.pause()),
    );
  });
  await page.reload();
  await findSandbox(page);
  await sandbox.expectRows(['mine']);
  const seen = await page.evaluate<string[]>('[...seen]');
  expect(seen.filter((text) => !text.includes('mine'))).toEqual([]);
});

test('with storage blocked the code runs, and the reader is told before any is replaced', async ({
  page,
}) => {
  await page.addInitScript(() => {
    if (window !== window.top) return;
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
    }
  });
  const sandbox = await openFiles(page, '');
  await sandbox.setCode("console.log('runs');");
  await sandbox.expectRows(['runs']);
  await expect(sandbox.root.getByText('Your edits are not being kept')).toBeVisible();

  await sandbox.button('Reset').click();
  const download = page.waitForEvent('download');
  await sandbox.button('Download my code').click();
  expect((await download).suggestedFilename()).toBe('dva-playground.zip');
  await sandbox.button('Cancel').click();
  await sandbox.expectCode("console.log('runs');");
  await sandbox.button('Reset').click();
  await sandbox.button('Replace anyway').click();
  await sandbox.expectCode('');
});

test('work on an example or a lesson that is gone is pointed to, listed, opened and freed', async ({
  page,
}) => {
  const code = "console.log('<b>mine</b>');";
  const record = JSON.stringify({
    version: 1,
    drafts: [{ stamp: 'a', base: 'b', files: { 'index.js': code } }],
  });
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto('stored-work/');
  await expect(page.getByText('Nothing is stored.')).toBeVisible();
  await page.evaluate((text) => {
    for (const id of ['const-let/old-name', 'old-lesson/old-name'])
      localStorage.setItem(`dva-knowledge-map:edits:${id}`, text);
  }, record);
  const pointer = page.getByRole('link', { name: 'Find it in your stored work' });
  await page.goto('effects/old-lesson/');
  await expect(pointer).toBeVisible();
  await page.goto('javascript/const-let/');
  await pointer.click();

  const cards = page.locator('[data-stored]');
  await expect(cards).toContainText([/no longer on this site · 1 KB/, /no longer on this site · 1 KB/]);
  await cards.first().getByRole('button', { name: 'Edited' }).click();
  await expect(cards.locator('pre')).toHaveText(code);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  expect(await faultsOn(page)).toEqual([]);
  await cards.first().getByRole('button', { name: 'Open in playground' }).click();
  await (await findSandbox(page)).expectRows(['<b>mine</b>']);
  await page.goBack();

  page.once('dialog', (dialog) => dialog.dismiss());
  await page.getByRole('button', { name: 'Delete all' }).click();
  page.on('dialog', (dialog) => dialog.accept());
  for (const count of [1, 0]) {
    await cards.first().getByRole('button', { name: 'Delete', exact: true }).click();
    await expect(cards).toHaveCount(count);
  }
  expect(
    await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('old-name'))),
  ).toEqual([]);
});
