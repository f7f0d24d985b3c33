import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { importFile, nodeOf, open, PASSED_AT, pick, progressFile, test } from './site';

async function exportedPasses(page: Page): Promise<Record<string, string>> {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export' }).click();
  return JSON.parse(readFileSync(await (await download).path(), 'utf8')).passed;
}

test('imports add up, reach another tab, and export again', async ({ page, context, lessons }) => {
  const first = pick(lessons, ({ exercises }) => exercises.length);
  const second = pick(lessons, (lesson) => lesson !== first && lesson.exercises.length);
  const map = await context.newPage();
  await open(map, './');
  await open(page, 'progress/');

  await importFile(page, progressFile(first.exercises));
  await expect(page.getByRole('main').getByRole('status')).toContainText('Lessons completed: 1.');
  await expect(nodeOf(map, first.id)).toHaveAttribute('data-progress', 'done');
  await importFile(page, progressFile([...second.exercises, 'other-team/theirs']));
  await expect(page.getByRole('main').getByRole('status')).toContainText('kept but not shown: 1.');

  await open(page, 'progress/');
  await expect(page.getByText(`2 of ${lessons.length} done`)).toBeVisible();
  const all = [...first.exercises, ...second.exercises, 'other-team/theirs'];
  expect(await exportedPasses(page)).toEqual(Object.fromEntries(all.map((id) => [id, PASSED_AT])));
});

test('a reader who finished an earlier release has lost no pass and no lesson', async ({ page, lessons }) => {
  const buffer = readFileSync('src/features/learning/progress/fixtures/progress-v1-finished.json');
  const passed = Object.keys(JSON.parse(String(buffer)).passed);
  const finished = lessons.filter(({ exercises }) => exercises.some((id) => passed.includes(id)));
  await open(page, 'progress/');
  await importFile(page, { ...progressFile([]), buffer });
  await expect(
    page.getByRole('main').getByRole('status'),
    'An exercise keeps its id, and one that is added to a lesson needs `addedLater: true`',
  ).toContainText(`Exercises added: ${passed.length}. Lessons completed: ${finished.length}.`);

  await open(page, pick(finished, ({ exercises }) => exercises.some((id) => !passed.includes(id))).url);
  await expect(page.getByText(/^Lesson complete\. New exercises to try: \d+\.$/)).toBeVisible();
});

test('the checklist of a path also lists what was finished outside it', async ({
  page,
  request,
  lessons,
}) => {
  const [path] = (await (await request.get('lessons.json')).json()).paths;
  const extra = pick(lessons, ({ id, exercises }) => exercises.length && !path.lessons.includes(id));
  const file = progressFile(extra.exercises);
  const buffer = Buffer.from(JSON.stringify({ ...JSON.parse(String(file.buffer)), path: path.id }));
  await open(page, 'progress/');
  await importFile(page, { ...file, buffer });
  const outside = page.locator('tbody', { hasText: 'Outside this path' });
  await expect(outside.locator('tr[data-progress="done"] a')).toHaveAttribute('href', extra.url);
  await expect(page.getByText(`0 of ${path.lessons.length} done`)).toBeVisible();
});

test('a wrong file is named and changes nothing; only a confirmed "Start over" erases', async ({
  page,
  lessons,
}) => {
  const done = page.locator('tr[data-progress="done"]');
  await open(page, 'progress/');
  await importFile(page, progressFile(pick(lessons, ({ exercises }) => exercises.length).exercises));
  await importFile(page, { ...progressFile([]), name: '<b>.json', buffer: Buffer.from('{ "version": 1 }') });
  await expect(page.getByRole('alert')).toContainText('<b>.json is not a progress file.');

  const startOver = page.getByRole('button', { name: 'Start over' });
  page.once('dialog', (dialog) => dialog.dismiss());
  await startOver.click();
  await expect(done).toHaveCount(1);
  page.once('dialog', (dialog) => dialog.accept());
  await startOver.click();
  await expect(done).toHaveCount(0);
});

test('with storage blocked, progress works for the visit, can be exported, and the reader is told', async ({
  page,
  lessons,
}) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  );
  const lesson = pick(lessons, ({ exercises }) => exercises.length);
  await open(page, 'progress/');
  await importFile(page, progressFile(lesson.exercises));
  await expect(page.getByText('This browser is not keeping your progress')).toBeVisible();
  expect(Object.keys(await exportedPasses(page))).toEqual([...lesson.exercises].sort());
  await page.getByRole('link', { name: 'Map', exact: true }).click();
  await expect(nodeOf(page, lesson.id)).toHaveAttribute('data-progress', 'done');
});

test('it prints as a checklist for a mentor, dark on white from the dark theme too', async ({
  page,
  lessons,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, 'progress/');
  await expect(page.getByRole('columnheader', { name: 'Mentor' })).toBeHidden();
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('columnheader', { name: 'Mentor' })).toBeVisible();
  await expect(page.locator('tr[data-progress]:visible')).toHaveCount(lessons.length);
  await expect(page.getByRole('button')).toHaveCount(0);
  await expect(page.getByRole('heading', { level: 1 })).toHaveCSS('color', 'rgb(31, 34, 51)');
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});
