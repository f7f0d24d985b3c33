import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { docsWith, exercise, lesson } from '../../src/plugins/content/fixtures/docs';
import { readLesson } from '../../src/plugins/content/readLessons';
import { foldersToEdits } from './toEdits';

test('folders become the shortest edits that give the same files, and one that cannot is kept', () => {
  const dir = 'models/todos/_exercises/add';
  const docs = docsWith({
    'models/todos/index.mdx': lesson('<Exercise name="add" />'),
    ...exercise(dir, {
      'start/models/todos.js': 'a\nx\nx\nx\nx\nx\nb\n',
      'solution/models/todos.js': 'one\ntwo\nthree\n',
      'wrong/models/todos.js': 'a\nx\nx\ny\nx\nx\nb\n',
      'right-four/models/todos.js': 'one\ntwo\nfour\n',
      'right-adds/extra.js': 'more\n',
    }),
  });
  const before = readLesson('todos', docs);
  expect(foldersToEdits(before).map((line) => line.split(' ')[0])).toEqual(['Wrote', 'Kept', 'Wrote']);

  const { wrong, right } = readLesson('todos', docs).exercises[0]!;
  expect(before.exercises[0]).toEqual(expect.objectContaining({ wrong, right }));
  expect(
    readdirSync(path.join(docs, dir))
      .filter((name) => /^(wrong|right)/.test(name))
      .sort(),
  ).toEqual(['right-adds', 'right-four.diff', 'wrong.diff']);
  expect(readFileSync(path.join(docs, dir, 'right-four.diff'), 'utf8')).toBe(
    'base: solution\n\n@@ models/todos.js\n two\n-three\n+four\n',
  );
});
