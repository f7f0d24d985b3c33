import { expect, test, type Locator } from '@playwright/test';
import { addressOf, siteLessons, smallestFirst } from '../../support/siteLessons';
import { ExerciseDriver } from '../exercise';
import { dvaApp } from '../inspector/programs';
import { findSandbox, openFiles, SandboxDriver } from '../sandbox';
import { expectAccessible } from './axe';
import { open } from './site';

test('the running playground passes axe in both themes', async ({ page }) => {
  await open(page, 'playground/');
  await findSandbox(page);
  await expectAccessible(page);
});

/** Presses the key until the target has the focus, which must then be in view. */
async function tabTo(target: Locator, key = 'Tab'): Promise<void> {
  for (let presses = 0; !(await target.evaluate((one) => one === document.activeElement)); presses++) {
    expect(presses, `Tab never reaches ${target}`).toBeLessThan(200);
    await target.page().keyboard.press(key);
  }
  await expect(target).toBeInViewport();
}

test('on a phone, the keyboard alone completes a lesson, and each result is announced', async ({ page }) => {
  const lesson = siteLessons.find(({ id }) => id === 'destructuring')!;
  const { keyboard } = page;
  await page.setViewportSize({ width: 375, height: 700 });
  await open(page, addressOf(lesson));
  await tabTo(page.getByRole('link', { name: 'Skip to main content' }));
  await keyboard.press('Enter');

  const example = new SandboxDriver(page.locator('[data-sandbox]').first());
  await tabTo(example.button('Run'));
  await example.settled();
  await tabTo(example.editor);
  await keyboard.press('ControlOrMeta+a');
  await keyboard.type('console.log(6 * 7)');
  await expect(example.root.locator('[aria-live="polite"]', { hasText: 'The code ran' })).toHaveText(
    'The code ran. Rows in the console: 1. 42',
  );

  const completion = page.locator('[aria-live="polite"]', { hasText: 'Lesson complete.' });
  for (const { exercise: data } of lesson.exercises) {
    await expect(completion).toHaveCount(0);
    const exercise = new ExerciseDriver(page, data.id);
    const sandbox = new SandboxDriver(exercise.root.locator('[data-sandbox]'));
    const press = async (name: string, key?: string): Promise<void> => {
      await tabTo(exercise.button(name), key);
      await keyboard.press('Enter');
    };
    await press('Check');
    await expect(exercise.root.getByRole('status').filter({ hasText: 'Not yet' })).toBeVisible();
    await press('Hint');
    await expect(exercise.root.locator('[aria-live="polite"]', { hasText: 'Hint 1' })).toBeVisible();

    await tabTo(sandbox.editor, 'Shift+Tab');
    await keyboard.press('ControlOrMeta+a');
    await keyboard.insertText(data.solution[data.example.open]!);
    await keyboard.press('Escape');
    await press('Check');
    await expect(exercise.root).toHaveAttribute('data-result', 'passed');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  }
  await expect(completion).toBeVisible();
});

test('the navbar does not hide the focus', async ({ page }) => {
  await open(page, addressOf(smallestFirst[0]!));
  const sandbox = await findSandbox(page);
  await sandbox.button('Reset').focus();
  await sandbox.button('Run').evaluate((run) => scrollBy(0, run.getBoundingClientRect().top - 10));
  await page.keyboard.press('Shift+Tab');
  await expect(sandbox.button('Run')).toBeFocused();
  const navbar = await page.getByRole('navigation', { name: 'Main' }).boundingBox();
  expect((await sandbox.button('Run').boundingBox())?.y).toBeGreaterThanOrEqual(navbar!.height);
});

test('output that pushes the focus off the screen takes the page along, unless the reader has left', async ({
  page,
}) => {
  const lesson = siteLessons.find(({ id }) => id === 'destructuring')!;
  const { id } = lesson.exercises[0]!.exercise;
  await open(page, addressOf(lesson));
  const sandbox = await findSandbox(page, id);
  await sandbox.tab('index.js').click();
  await sandbox.setCode('window.logRows = () => [1, 2, 3].forEach((row) => console.log(row));');
  const logRows = async (): Promise<void> => {
    const { height } = (await sandbox.root.boundingBox())!;
    await sandbox.preview.locator('body').evaluate(() => Reflect.get(window, 'logRows')());
    await expect.poll(async () => (await sandbox.root.boundingBox())!.height).toBeGreaterThan(height + 40);
  };
  const check = new ExerciseDriver(page, id).button('Check');
  await page.keyboard.press('Escape');
  await tabTo(check);
  await check.evaluate((button) => button.scrollIntoView({ block: 'end' }));
  await logRows();
  await expect(check).toBeInViewport({ ratio: 0.9 });

  await page.evaluate(() => scrollBy(0, -150));
  await logRows();
  await expect(check).not.toBeInViewport();
});

test('the marks of work in progress stand still for a reader who wants less motion', async ({ page }) => {
  const model = `{ namespace: 'job', state: 0, effects: { *wait() { yield new Promise(() => {}); } } }`;
  const view = `useEffect(() => void dispatch({ type: 'job/wait' }), []); return null;`;
  const sandbox = await openFiles(page, dvaApp(model, view));
  await sandbox.tab('Effects').click();
  const moving = (): Promise<number> => page.evaluate(() => document.getAnimations().length);
  await expect(sandbox.root.locator('[data-outcome="running"]').first()).toBeVisible();
  await expect.poll(moving).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(moving).toBe(0);
});

test('a printed lesson has every line of every file once, with the edits, and cuts none off', async ({
  page,
}) => {
  const lesson = siteLessons.find(({ id }) => id === 'effect-types')!;
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, addressOf(lesson));
  const sandbox = await findSandbox(page);
  await sandbox.type(`// ${'long '.repeat(40)}end`);
  await page.setViewportSize({ width: 680, height: 900 });
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));

  const paper = await page.getByRole('article').innerText();
  const examples = [...lesson.examples, ...lesson.exercises.map(({ exercise }) => exercise)];
  const lines = examples.flatMap(({ example }) => Object.values(example.files).join('\n').split('\n'));
  expect(lines.filter((line) => !paper.includes(line.trim()))).toEqual([]);
  expect(paper.match(/long long end/g)).toHaveLength(1);
  expect(paper).toContain('As printed above: ');
  const cut = await page.locator('article *').evaluateAll((all) =>
    all
      .filter((one) => getComputedStyle(one).overflow !== 'visible' && one.clientWidth > 1)
      .filter((one) => one.scrollWidth > one.clientWidth + 1 || one.scrollHeight > one.clientHeight + 1)
      .map((one) => one.outerHTML.slice(0, 120)),
  );
  expect(cut).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(680);
  await expect(sandbox.root.locator('pre').first()).toHaveCSS('color', 'rgb(38, 42, 61)');
});
