// Finds every lesson by itself. The rules are in docs/handbook/checks.md, and `npm run lesson` applies the same.
import { describeResult } from '../../scripts/lesson/report';
import { trialsOf } from '../../scripts/lesson/trialsOf';
import { expect, test } from '../support/frameTest';
import { addressOf, siteLessons } from '../support/siteLessons';
import { SAMPLE_LESSONS, testPagesOf } from './lessonPages';

// Not by area: the examples of some areas mostly wait on timers, and mixed with the others they leave no core idle.
for (const lesson of [...siteLessons].sort((a, b) => a.id.localeCompare(b.id))) {
  test(`${lesson.area}/${lesson.id} does what it says`, async ({ frame }) => {
    test.setTimeout(240_000);
    const failures: string[] = [];
    for (const trial of trialsOf(lesson)) {
      const result = await trial.run(frame);
      if (result.faults.length > 0) failures.push(describeResult(trial, result));
    }
    await frame.run('');
    expect(failures.length, failures.join('\n')).toBe(0);
  });
}

testPagesOf(SAMPLE_LESSONS);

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
