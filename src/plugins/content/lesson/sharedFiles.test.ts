import { expect, test } from 'vitest';
import { docsWith, exercise, lesson } from '../fixtures/docs';
import { readLesson } from '../readLessons';

const SHARED = {
  '_shared/utils/request.js': 'of the course',
  '_shared/entry.js': 'hidden by the lesson',
  'models/todos/_shared/entry.js': 'of the lesson',
};

const filesTaking = (list: string) =>
  readLesson(
    'todos',
    docsWith({
      ...SHARED,
      'models/todos/index.mdx': lesson('<Example name="list" />'),
      'models/todos/_examples/list/models/todos.js': 'its own',
      'models/todos/_examples/list/_shared.yml': list,
    }),
  ).examples[0]!.example.files;

test("an example takes the lesson's and the course's files under its own names, in tab order", () => {
  expect(Object.entries(filesTaking('utils/http.js: utils/request.js\nindex.js: entry.js'))).toEqual([
    ['index.js', 'of the lesson'],
    ['models/todos.js', 'its own'],
    ['utils/http.js', 'of the course'],
  ]);
});

test("a start and a solution take shared files, and keep their own lesson's when another starts from them", () => {
  const docs = docsWith({
    ...SHARED,
    'models/todos/index.mdx': lesson('<Exercise name="add" />'),
    ...exercise('models/todos/_exercises/add', {
      'start/index.js': undefined,
      'start/_shared.yml': 'index.js: entry.js',
      'solution/models/todos.js': undefined,
      'solution/_shared.yml': 'models/todos.js: utils/request.js',
    }),
    'models/later/index.mdx': lesson('<Example name="done" from="todos/add" />'),
  });
  expect(readLesson('later', docs).examples[0]?.example.files).toEqual({
    'index.js': 'of the lesson',
    'models/todos.js': 'of the course',
  });
});

test.each([
  [
    `, key "index.js": There is no "entri.js" in the lesson's _shared/ or in docs/_shared/. Did you mean "entry.js"?`,
    'index.js: entri.js',
  ],
  [', key "utils": There is no "utils"', 'utils: utils'],
  [', key "models/todos.js": This folder has a models/todos.js of its own', 'models/todos.js: entry.js'],
  [', key "index.js": Write each path like', 'index.js: ../index.mdx'],
  [', key "./index.js": Write each path like', './index.js: entry.js'],
  [': The key "index.js" must be text', 'index.js:'],
  [': Expected keys with their values', '- entry.js'],
  [': This is not valid YAML', 'index.js: entry.js\nindex.js: entry.js'],
])('_shared.yml%s', (message, list) => {
  expect(() => filesTaking(list)).toThrow(`list/_shared.yml${message}`);
});
