import { expect, test } from '@playwright/test';
import { NEWER_APIS } from '../../scripts/lint/newerApis.mjs';
import { ExerciseDriver } from './exercise';
import { findSandbox, openFiles } from './sandbox';

const LESSON = 'effects/waiting/';

/** Runs in the page and in each frame, before their own scripts. */
function remove(apis: typeof NEWER_APIS): void {
  for (const { owner, member, isBuiltIn, isStatic } of apis) {
    const value = globalThis[owner];
    if (!member || !value) continue;
    if (owner === 'Window') delete globalThis[member];
    if (isStatic || isBuiltIn) delete value[member];
    if (!isStatic) delete value.prototype?.[member];
  }
  for (const { owner, member } of apis) if (!member) delete globalThis[owner];
}

test('the site works without what one of the oldest supported browsers lacks', async ({ page }) => {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.stack));
  await page.addInitScript(remove, NEWER_APIS);
  await page.goto(LESSON);
  await findSandbox(page, 'waiting/empty-receipt');
  const exercise = new ExerciseDriver(page, 'waiting/empty-receipt');
  expect(await exercise.check()).toBe('failed');
  await exercise.useSolution();
  await expect(exercise.root).toContainText('The code has changed');
  expect(await exercise.check()).toBe('passed');

  const sandbox = await openFiles(
    page,
    `history.pushState(null, '', '/cart');
console.log(typeof URL['parse'], typeof new Set().union, location.pathname);
console.log([2, 1].toSorted(), [1, 2].toReversed(), [1, 2].toSpliced(0, 1), [1, 2].with(-1, 3));
console.log(await Response.json({ id: 1 }).json());
console.log(new URLSearchParams('a=1'));`,
  );
  await sandbox.expectRows([
    'undefined undefined /cart',
    '[1, 2] [2, 1] [2] [1, 3]',
    '{ id: 1 }',
    "URLSearchParams(1) { 'a' => '1' }",
  ]);
  expect(errors).toEqual([]);
});

test('an older browser is told so, and can read the lessons', async ({ page }) => {
  await page.addInitScript(() => delete window.DecompressionStream);
  await page.goto(LESSON);
  await expect(page.getByText('This browser is too old to run the examples.')).toBeVisible();
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  await expect(page.locator('[data-sandbox] pre').first()).toBeVisible();
  await expect(page.getByRole('button', { name: 'Run' })).toHaveCount(0);
  await expect(page.getByText('Check your connection')).toHaveCount(0);

  await page.getByRole('link', { name: 'Map', exact: true }).first().click();
  await expect(page.locator('a[data-lesson]').first()).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('data-has-hydrated', 'false');
});
