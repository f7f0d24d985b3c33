import { expect, test, type Page } from '@playwright/test';
import { findEntry } from '../../src/protocol/program';
import { prepareOutage } from '../support/outage';
import { addressOf, siteLessons } from '../support/siteLessons';
import { ExerciseDriver } from './exercise';
import { findSandbox, openFiles, type SandboxDriver } from './sandbox';
import { faultsOn } from './site/axe';

// Any exercise with several hints and a view will do.
const sample = siteLessons
  .flatMap((lesson) => lesson.exercises.map(({ exercise }) => ({ lesson, ...exercise })))
  .find(({ hints, example }) => hints > 1 && example.shows.preview && findEntry(example.files));

async function openSample(page: Page): Promise<{ exercise: ExerciseDriver; sandbox: SandboxDriver }> {
  if (!sample) throw new Error('These tests need an exercise with a preview and two hints.');
  await page.goto(addressOf(sample.lesson));
  return { exercise: new ExerciseDriver(page, sample.id), sandbox: await findSandbox(page, sample.id) };
}

async function setEntry(sandbox: SandboxDriver, code: string): Promise<void> {
  const { files } = sample!.example;
  if (Object.keys(files).length > 1) await sandbox.tab(findEntry(files)!).click();
  await sandbox.setCode(code);
}

test('the start fails with reasons, the solution passes, and the pass is remembered', async ({ page }) => {
  const { exercise } = await openSample(page);
  const badge = exercise.root.getByText('Passed', { exact: true });
  await expect(exercise.root).not.toHaveAttribute('data-result');

  expect(await exercise.check()).toBe('failed');
  await expect(exercise.root.getByRole('status').filter({ hasText: 'Not yet' })).toBeVisible();
  await expect(exercise.lines.getByRole('img', { name: /Failed|Not run/ }).first()).toBeVisible();
  await expect(badge).toBeHidden();

  await exercise.useSolution();
  await expect(exercise.root.getByText('The code has changed since this result.')).toBeVisible();
  expect(await exercise.check()).toBe('passed');
  await expect(exercise.lines.getByRole('img', { name: 'Passed' })).toHaveCount(await exercise.lines.count());
  await expect(page.locator('body > [inert] iframe')).toHaveCount(0);

  await page.reload();
  await expect(badge).toBeVisible();
  await page.goto('progress/');
  await expect(page.getByRole('cell', { name: /^1 \/ \d+ Solution used: 1$/ })).toBeVisible();
});

test('hints open one at a time', async ({ page }) => {
  const { exercise } = await openSample(page);
  const hints = exercise.root.getByText(/^Hint \d+$/);
  for (let shown = 0; shown < sample!.hints; shown++) {
    await expect(hints).toHaveCount(shown);
    await exercise.button('Hint').click();
  }
  await expect(hints).toHaveCount(sample!.hints);
  await expect(exercise.button('Hint')).toBeDisabled();
});

test("the solution is compared with the reader's code, which comes back after a key and a reload", async ({
  page,
}) => {
  const { exercise, sandbox } = await openSample(page);
  const mine = '// <b>my own attempt</b>';
  await sandbox.setCode(mine);
  await exercise.button('Show solution').click();
  await expect(exercise.root.locator('del', { hasText: mine })).toBeVisible();
  await expect(exercise.root.locator('ins').first()).toBeVisible();

  await exercise.button('Use solution').click();
  await expect(sandbox.editor).not.toContainText(mine);
  // The reader's attempt stays on show, also after closing the solution.
  await exercise.button('Show solution').click();
  await expect(exercise.root.locator('del')).toHaveCount(0);
  await exercise.button('Show solution').click();
  await expect(exercise.root.locator('del', { hasText: mine })).toBeVisible();
  await sandbox.type('x');
  await page.reload();
  await findSandbox(page, sample!.id);
  await exercise.button('Back to my code').click();
  await sandbox.expectCode(mine);
  await expect(exercise.button('Back to my code')).toHaveCount(0);

  await page.goto('progress/');
  page.once('dialog', (dialog) => dialog.accept());
  await page.getByRole('button', { name: 'Start over' }).click();
  await expect(page.getByText('Your progress is erased.')).toBeVisible();
  await openSample(page);
  await expect(sandbox.root).not.toHaveAttribute('data-changed');
  await sandbox.restore(/^Before Start over/);
  await sandbox.expectCode(mine);
});

test('code that cannot be judged fails with the reason', async ({ page }) => {
  const { exercise, sandbox } = await openSample(page);
  await setEntry(sandbox, 'const = 1;');
  expect(await exercise.check()).toBe('failed');
  await expect(exercise.root.getByText('The code does not compile.')).toBeVisible();

  await sandbox.setCode('for (;;) {}');
  expect(await exercise.check()).toBe('failed');
  await expect(
    exercise.root.getByText('The program did not get through the check.').locator('..'),
  ).toContainText('endless loop');
});

test('a check keeps true time while scrolled out of view, and leaves the focus alone', async ({ page }) => {
  const { exercise, sandbox } = await openSample(page);
  // At one timer a second, these would outlast the ten seconds that a program has to start.
  await setEntry(
    sandbox,
    `document.body.appendChild(document.createElement('input')).focus();
    for (let i = 0; i < 40; i++) await new Promise((wake) => setTimeout(wake, 10));
    throw new Error('Slept ' + 'well');`,
  );
  await exercise.button('Check').press('Enter');
  await page.evaluate(() => scrollTo({ top: 0, behavior: 'instant' }));
  expect(await exercise.result()).toBe('failed');
  await expect(exercise.root.getByText(/The program threw an error.*Slept well/)).toBeAttached();
  await expect(exercise.button('Check')).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('a check that cannot load says so, and can be tried again', async ({ page }) => {
  const outage = await prepareOutage(page, '**/part-checks.*');
  const { exercise } = await openSample(page);
  await exercise.useSolution();
  outage.isOn = true;
  await exercise.button('Check').press('Enter');
  await expect(exercise.root.getByText('This is not a fault in your code.')).toBeVisible();
  await expect(exercise.root.getByText('The check did not load.')).toBeVisible();
  await expect(exercise.root).not.toHaveAttribute('data-result');
  await expect(exercise.root.getByText('Not yet')).toHaveCount(0);
  outage.isOn = false;
  expect(await exercise.check()).toBe('passed');
});

test('an error that the program swallows during a check is shown, and leads to its line', async ({
  page,
}) => {
  const { exercise, sandbox } = await openSample(page);
  await setEntry(sandbox, '\ntry { getUser(); } catch {}');
  expect(await exercise.check()).toBe('failed');
  const clues = exercise.root.locator('[data-clues]');
  await expect(clues.getByText('ReferenceError: getUser is not defined')).toHaveCount(1);
  await clues.getByRole('button', { name: /:2$/ }).click();
  const line = sandbox.editor.locator('.cm-revealedLine');
  await expect(line).toContainText('getUser');
  await expect(line).toBeInViewport();
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`with everything open it fits a phone and is accessible in ${colorScheme}`, async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 700 });
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const { exercise } = await openSample(page);
    await exercise.check();
    await exercise.button('Hint').click();
    await exercise.button('Show solution').click();
    await expect(exercise.button('Use solution')).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
    expect(await faultsOn(page, { within: `[data-exercise="${sample!.id}"]` })).toEqual([]);
  });
}

test('a sandbox shows the results of its test files, and follows edits', async ({ page }) => {
  const tests = (total: number): string =>
    `it('holds', () => {});\nit('adds', () => expect({ total: 1 + 2 }).toEqual({ total: ${total} }));`;
  const sandbox = await openFiles(page, { 'sum.test.js': tests(4) });
  const results = sandbox.root.locator('[data-tests]');
  await expect(results.getByRole('status')).toHaveText('1 failed, 1 passed');
  await expect(results.getByRole('definition')).toHaveText(['{ total: 4 }', '{ total: 3 }']);
  await expect(results.getByRole('button')).toHaveText('sum.test.js:2');

  await sandbox.setCode(tests(3));
  await expect(results.getByRole('status')).toHaveText('2 passed');
  await sandbox.setCode('it(');
  await expect(results).toHaveAttribute('data-tests', 'failed');
});

test('Check judges the solution even while it is still being put in', async ({ page }) => {
  const { exercise } = await openSample(page);
  await exercise.button('Show solution').press('Enter');
  await exercise.button('Use solution').waitFor();
  await exercise.root.getByRole('button').evaluateAll((buttons: HTMLElement[]) => {
    for (const name of ['Use solution', 'Check'])
      buttons.find(({ textContent }) => textContent === name)!.click();
  });
  expect(await exercise.result()).toBe('passed');
});
