import { expect, test } from 'vitest';
import { docsWith, exercise, lesson } from '../../src/plugins/content/fixtures/docs';
import { readLesson } from '../../src/plugins/content/readLessons';
import { notesOn } from './notes';

test('only a wrong answer that is a folder gets a note', () => {
  const docs = docsWith({
    'models/todos/index.mdx': lesson('<Exercise name="add" />'),
    ...exercise('models/todos/_exercises/add', {
      'wrong-old/index.js': 'old',
      'right-old/index.js': 'old',
      'wrong-new.diff': 'base: start\nrefused by: Adds\n@@ index.js\n-entry\n+new',
    }),
  });
  expect(notesOn(readLesson('todos', docs))).toEqual([
    expect.stringMatching(/^todos\/add wrong-old\/ names no requirement/),
  ]);
});
