import { expect, test } from 'vitest';
import { docsWith, exercise, lesson } from '../fixtures/docs';
import { readLesson } from '../readLessons';

const START = 'a\nb\n\nc\nb\n';
const SOLUTION = 'a\nB\n\nc\nb\n';
const HEADER = 'base: start\nrefused by: Adds: one todo\n\n';

const read = (answers: Record<string, string>) =>
  readLesson(
    'todos',
    docsWith({
      'models/todos/index.mdx': lesson('<Exercise name="add" />'),
      ...exercise('models/todos/_exercises/add', {
        'start/empty.js': '',
        'start/models/todos.js': START,
        'solution/models/todos.js': SOLUTION,
        ...answers,
      }),
    }),
  ).exercises[0]!;

test('an answer edits the start or the solution, and a wrong one names its requirement', () => {
  const { wrong, right, refusals } = read({
    'wrong-late.diff': `# Why it tempts.\n${HEADER}@@ models/todos.js\n\n c\n-b\n+late\n\n@@ empty.js\n+new\n`,
    'right-short.diff': 'base: solution\r\n@@ index.js\r\n-entry\r\n+other\r\n',
  });
  expect(Object.entries(wrong['wrong-late']!)).toEqual([
    ['index.js', 'entry'],
    ['models/todos.js', 'a\nb\n\nc\nlate\n'],
    ['empty.js', 'new\n'],
  ]);
  expect(right).toEqual({
    'right-short': { 'index.js': 'other', 'models/todos.js': SOLUTION, 'empty.js': '' },
  });
  expect(refusals).toEqual({
    'wrong-late': { requirement: 'Adds: one todo', source: expect.stringMatching(/add\/wrong-late\.diff$/) },
  });
});

test('folders and edits stand side by side, and a folder names no requirement', () => {
  const { wrong, right, refusals } = read({
    'wrong/index.js': 'one',
    'wrong-two/index.js': 'two',
    'wrong-three.diff': `${HEADER}@@ index.js\n-entry\n+three`,
    'right-four/index.js': 'four',
  });
  const entries = Object.values({ ...wrong, ...right }).map((files) => files['index.js']);
  expect(entries.sort()).toEqual(['four', 'one', 'three', 'two']);
  expect(wrong.wrong?.['models/todos.js']).toBe(START);
  expect(Object.keys(refusals)).toEqual(['wrong-three']);
});

const EDIT = '@@ models/todos.js\n';

test.each([
  [':4: This edit matches nowhere in models/todos.js. It has no line "z"', `${HEADER}${EDIT} a\n-z`],
  [':4: This edit matches nowhere in models/todos.js. Its lines are there', `${HEADER}${EDIT} a\n-c`],
  [':4: This edit matches models/todos.js at lines 2 and 5', `${HEADER}${EDIT}-b\n+x`],
  [':4: This edit matches models/todos.js at lines 1 and 2', `${HEADER}${EDIT}+x`],
  [':6: This edit matches nowhere', `${HEADER}${EDIT}-a\n${EDIT}-a`],
  [':4: This edit changes nothing', `${HEADER}${EDIT}-a\n+a`],
  [':4: This edit changes nothing', `${HEADER}${EDIT}`],
  [':6: Begin each line of an edit with', `${HEADER}${EDIT}-a\nb`],
  [':4: There is no file "models/todo.js" to edit. Did you mean', `${HEADER}@@ models/todo.js\n-a`],
  [':4: Expected "key: value"', `${HEADER}--- a/index.js\n${EDIT}-a`],
  [':4: The key "base" is given twice', `${HEADER}base: solution\n${EDIT}-a`],
  [': There is no edit here', HEADER],
  [': The key "refused by" is missing', `base: start\n${EDIT}-a`],
  [': The key "base" must be start or solution', `base: wrong\nrefused by: A\n${EDIT}-a`],
  [': Unknown key "refused-by". Did you mean "refused by"?', `base: start\nrefused-by: A\n${EDIT}-a`],
  [': This answer is the same as the solution', `${HEADER}${EDIT} a\n-b\n+B`],
  [': This answer is the same as the start', `${HEADER}${EDIT}-a\n+z\n${EDIT}-z\n+a`],
])('wrong.diff%s', (message, text) => {
  expect(() => read({ 'wrong.diff': text })).toThrow(`add/wrong.diff${message}`);
});

test('a right answer names no requirement, and no answer is both a file and a folder', () => {
  const text = `${HEADER}${EDIT}-a`;
  expect(() => read({ 'right-a.diff': text })).toThrow('Unknown key "refused by"');
  expect(() => read({ 'wrong.diff': text, 'wrong/index.js': '' })).toThrow('wrong/ has the same name');
});
