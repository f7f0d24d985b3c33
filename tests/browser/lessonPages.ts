import { expect, test, type Page } from '@playwright/test';
import { arrowsIn, printedLines } from '../../scripts/lesson/rules';
import type { Lesson, LessonExample, LessonExercise } from '../../src/plugins/content/types';
import { watchPageFaults } from '../support/pageFaults';
import { addressOf, siteLessons } from '../support/siteLessons';
import { ExerciseDriver } from './exercise';
import { findSandbox } from './sandbox';

/** Plain JavaScript, snippets and a dva app. `npm test` opens these, and `npm run test:all` all the others. */
export const SAMPLE_LESSONS = siteLessons.filter(({ id }) =>
  ['destructuring', 'jsx', 'reducers'].includes(id),
);

async function seeExample(page: Page, { example, expects, check }: LessonExample): Promise<void> {
  const { root, alerts } = await findSandbox(page, example.id);
  await expect(root.locator('iframe'), example.id).toBeAttached();
  const expected = arrowsIn(example.files).map(({ text }) => text);
  const rows = root.locator('[role="log"]').locator('[data-level="log"], [data-level="info"]');
  // It may have been running for a while, so later rows are left to its trial, which times the run.
  const firstLines = async (): Promise<string[]> =>
    printedLines({ logs: await rows.allTextContents() }).slice(0, expected.length);
  if (expected.length > 0)
    await expect.poll(firstLines, { message: example.id, intervals: [100] }).toEqual(expected);

  if (expects.throws === undefined) expect(await alerts.allTextContents(), example.id).toEqual([]);
  // With a check, the error may need a click.
  else if (check === undefined)
    await expect(alerts.filter({ hasText: expects.throws }).first(), example.id).toBeVisible();
}

async function solveExercise(page: Page, { exercise }: LessonExercise): Promise<void> {
  await findSandbox(page, exercise.id);
  const driver = new ExerciseDriver(page, exercise.id);
  await driver.useSolution();
  expect(await driver.check(), `${exercise.id}: ${await driver.lines.allInnerTexts()}`).toBe('passed');
}

/** Goes down the built page as a reader would. */
async function readInPage(page: Page, lesson: Lesson, siteUrl: string): Promise<void> {
  const faults = await watchPageFaults(page, siteUrl);
  await page.goto(addressOf(lesson));
  await expect(page.locator('[data-sandbox]')).toHaveCount(lesson.examples.length + lesson.exercises.length);
  await expect(page.locator('[data-exercise]')).toHaveCount(lesson.exercises.length);
  for (const example of lesson.examples) await seeExample(page, example);
  // The trials judge every answer to every exercise, so one shows that this page's Check works.
  for (const exercise of lesson.exercises.slice(-1)) await solveExercise(page, exercise);
  expect(faults).toEqual([]);
}

export function testPagesOf(lessons: Lesson[]): void {
  for (const lesson of lessons) {
    test(`${lesson.area}/${lesson.id} works in its page`, async ({ page, baseURL }) => {
      test.setTimeout(240_000);
      await readInPage(page, lesson, baseURL ?? '');
    });
  }
}
