// Finds every lesson by itself. The rules are in docs/handbook/checks.md, and `npm run lesson` applies the same.
import type { Page } from '@playwright/test';
import { describeResult } from '../../scripts/lesson/report';
import { arrowsIn, printedLines } from '../../scripts/lesson/rules';
import { trialsOf } from '../../scripts/lesson/trialsOf';
import type { Lesson, LessonExample, LessonExercise } from '../../src/plugins/content/types';
import type { BareFrame } from '../support/bareFrame';
import { expect, test } from '../support/frameTest';
import { watchPageFaults } from '../support/pageFaults';
import { addressOf, siteLessons } from '../support/siteLessons';
import { ExerciseDriver } from './exercise';
import { findSandbox } from './sandbox';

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
  // Its programs would go on using the processor while the trials finish.
  await page.close();
}

/** The full rules, and every wrong and right answer, in a warm frame. */
async function runTrials(frame: BareFrame, lesson: Lesson): Promise<void> {
  const failures: string[] = [];
  for (const trial of trialsOf(lesson)) {
    const result = await trial.run(frame);
    if (result.faults.length > 0) failures.push(describeResult(trial, result));
  }
  await frame.run('');
  expect(failures.length, failures.join('\n')).toBe(0);
}

// Not by area: some areas mostly wait on timers, and mixed with the others they leave no core idle.
for (const lesson of [...siteLessons].sort((a, b) => a.id.localeCompare(b.id))) {
  test(`${lesson.area}/${lesson.id} does what it says`, async ({ page, frame, baseURL }) => {
    test.setTimeout(240_000);
    // Both halves mostly wait on timers, so they overlap well.
    const halves = await Promise.allSettled([
      runTrials(frame, lesson),
      readInPage(page, lesson, baseURL ?? ''),
    ]);
    for (const half of halves) if (half.status === 'rejected') throw half.reason;
  });
}

test('/lessons.json lists exactly the lessons, examples and exercises that were tested', async ({
  request,
  baseURL,
}) => {
  expect(siteLessons.length).toBeGreaterThan(0);
  const { lessons } = await (await request.get('lessons.json')).json();
  expect(lessons).toMatchObject(
    siteLessons.map((lesson) => ({
      id: lesson.id,
      url: new URL(addressOf(lesson), baseURL).pathname,
      examples: lesson.examples.length,
      exercises: lesson.exercises.map(({ exercise }) => exercise.id),
    })),
  );
});
