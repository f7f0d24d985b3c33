import { expect, test } from 'vitest';
import { GRAPH } from '../fixtures/graph';
import { NO_PROGRESS } from './progress';
import { solutionCounts, standingOf } from './standing';

/** Each list is in the order in which things happened. */
function stand({
  opened = [],
  started = [],
  passed = [],
  read = [],
  path,
}: {
  opened?: string[];
  started?: string[];
  passed?: string[];
  read?: string[];
  path?: string;
}) {
  const times = (ids: string[]) =>
    new Map(ids.map((id, day) => [id, new Date(2026, 0, day + 1).toISOString()]));
  const { statusOf, next } = standingOf(GRAPH, {
    ...NO_PROGRESS,
    opened: times(opened),
    started: times(started),
    passed: times(passed),
    read: times(read),
    path,
  });
  return {
    ...Object.fromEntries(GRAPH.lessons.map((lesson) => [lesson.id, statusOf(lesson)])),
    next: next?.id,
  };
}

test('a lesson is done when all its exercises are passed, and then what follows is ready', () => {
  expect(stand({})).toMatchObject({ syntax: 'ready', redux: 'later', next: 'syntax' });
  expect(stand({ passed: ['syntax/one'] })).toMatchObject({ syntax: 'started', redux: 'later' });
  expect(stand({ passed: ['syntax/one', 'syntax/two'] })).toMatchObject({
    syntax: 'done',
    redux: 'ready',
    models: 'later',
  });
});

test('a reader can test out of a lesson whose prerequisites are not done', () => {
  expect(stand({ passed: ['effects/one'] })).toMatchObject({
    models: 'later',
    effects: 'done',
    retry: 'ready',
  });
});

test('reading completes only a lesson that has no exercise', () => {
  expect(stand({ read: ['notes', 'redux'] })).toMatchObject({ notes: 'done', redux: 'later' });
});

test('"continue" is the unfinished lesson that was worked on last', () => {
  expect(stand({ started: ['syntax', 'models', 'redux'], passed: ['redux/one'] }).next).toBe('models');
});

test('a glance shows on the map, and does not move "continue"', () => {
  expect(stand({ opened: ['syntax', 'retry'] })).toMatchObject({ retry: 'started', next: 'syntax' });
  expect(stand({ started: ['models'], opened: ['models', 'syntax', 'retry'] }).next).toBe('models');
  expect(stand({ path: 'short', opened: ['retry'] }).next).toBe('models');
});

test('a solution counts only if it came before the pass, and once', () => {
  const on = (one: number, two: number) =>
    new Map([
      ['syntax/one', `2026-01-0${one}`],
      ['syntax/two', `2026-01-0${two}`],
    ]);
  const counts = (facts: object) =>
    GRAPH.lessons.map((lesson) => solutionCounts(lesson, { ...NO_PROGRESS, ...facts }))[0];
  expect(counts({ solutionSeen: on(1, 1), solutionUsed: on(2, 4), passed: on(3, 3) })).toEqual({
    used: 1,
    seen: 1,
  });
  expect(counts({ solutionSeen: on(4, 4), solutionUsed: on(5, 5), passed: on(3, 3) })).toEqual({
    used: 0,
    seen: 0,
  });
  expect(counts({ solutionUsed: on(1, 1) })).toEqual({ used: 2, seen: 0 });
});

test('a path takes what it leaves out as known, keeps its own order, and ends', () => {
  expect(stand({ path: 'short', started: ['syntax'] })).toMatchObject({
    redux: 'later',
    models: 'ready',
    retry: 'later',
    next: 'models',
  });
  expect(stand({ path: 'short', passed: ['models/one'] }).next).toBe('retry');
  expect(stand({ path: 'short', passed: ['models/one', 'retry/one'] }).next).toBeUndefined();
});

test('a path that has been removed falls back to all lessons', () => {
  expect(stand({ path: 'gone' }).next).toBe('syntax');
});
