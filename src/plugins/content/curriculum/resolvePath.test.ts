import { expect, test } from 'vitest';
import { docsWith, lesson } from '../fixtures/docs';
import type { PathEntry } from './paths';
import { readOutline } from './readOutline';
import { resolvePaths } from './resolvePath';

function resolve(...entries: Partial<PathEntry>[]): string[][] {
  const outline = readOutline(
    docsWith({
      'first/a/index.mdx': lesson('', { requires: ['b'] }),
      'second/b/index.mdx': lesson('', { requires: ['c'] }),
      'second/c/index.mdx': lesson('', { covers: ['reducers'] }),
    }),
  );
  const whole = entries.map((entry) => ({ id: 'ours', title: '', description: '', ...entry }));
  return resolvePaths(whole, outline).map(({ lessons }) => lessons);
}

test('a lesson comes after its prerequisites, even those behind a lesson that the path leaves out', () => {
  expect(resolve({ areas: ['first', 'second'] })).toEqual([['c', 'b', 'a']]);
  expect(resolve({ lessons: ['a', 'reducers'] })).toEqual([['c', 'a']]);
});

test('a path is left out until one of its topics has a lesson', () => {
  expect(resolve({ lessons: ['generators'] })).toEqual([]);
});

test('a mistake names the path and the file', () => {
  expect(() => resolve({ areas: ['frist'] })).toThrow(
    'paths.ts: The path "ours" names an unknown area, "frist"',
  );
  expect(() => resolve({ lessons: ['genrators'] })).toThrow('Did you mean "generators"?');
  expect(() => resolve({}, {})).toThrow('Two paths have the id "ours"');
});
