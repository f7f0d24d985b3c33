import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { GRAPH } from '../fixtures/graph';
import { passExercise } from './passExercise';
import { completedAt } from './standing';
import { clearProgress, getProgress, markRead, mergeProgress } from './store';

/** The site on which the lesson has these exercises. Those that begin with "later" were added later. */
function siteWith(...names: string[]) {
  const exercises = names.map((name) => `syntax/${name}`);
  const addedLater = exercises.filter((id) => id.startsWith('syntax/later'));
  const lesson = { ...GRAPH.lessons[0]!, exercises, addedLater };
  return {
    pass(...passed: string[]) {
      for (const name of passed) {
        vi.advanceTimersByTime(60_000);
        passExercise({ ...GRAPH, lessons: [lesson] }, `syntax/${name}`);
      }
    },
    doneAt: () => completedAt(lesson, getProgress()),
  };
}

const before = siteWith('one', 'two');
const after = siteWith('one', 'two', 'later');

beforeEach(() => {
  vi.useFakeTimers();
  clearProgress();
});
afterEach(() => vi.useRealTimers());

test('a completed lesson stays so, with its date, whatever is added or passed afterwards', () => {
  before.pass('one', 'two');
  const date = new Date().toISOString();
  expect(after.doneAt()).toBe(date);
  after.pass('one');
  expect(after.doneAt()).toBe(date);
  after.pass('later');
  expect(after.doneAt()).toBe(date);
});

test.each([
  ['is new', [], ['one', 'two']],
  ['was halfway', ['one'], ['two']],
])('a reader who %s must pass the added exercise too', (_, earlier, now) => {
  before.pass(...earlier);
  after.pass(...now);
  expect(after.doneAt()).toBeUndefined();
  after.pass('later');
  expect(after.doneAt()).toBe(new Date().toISOString());
});

test('a second addition reopens nothing either', () => {
  after.pass('later', 'one', 'two');
  expect(siteWith('one', 'two', 'later', 'later-still').doneAt()).toBe(new Date().toISOString());
});

test('an import from a browser that began the lesson again does not reopen it', () => {
  before.pass('one', 'two');
  const [finished, date] = [getProgress(), before.doneAt()];
  clearProgress();
  after.pass('one');
  mergeProgress(finished);
  expect(date).toBeDefined();
  expect(after.doneAt()).toBe(date);
});

test('a lesson that gains its first exercise stays read, and others pass the exercise', () => {
  const site = siteWith('later');
  expect(site.doneAt()).toBeUndefined();
  markRead('syntax');
  expect(site.doneAt()).toBeDefined();
  clearProgress();
  site.pass('later');
  expect(site.doneAt()).toBeDefined();
});
