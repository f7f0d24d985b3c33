import { afterEach, expect, test, vi } from 'vitest';
import { readOutline } from './curriculum/readOutline';
import { docsWith, exercise, fence, lesson } from './fixtures/docs';
import { lessonIndex } from './plugin/lessonIndex';
import { readLesson, readLessons } from './readLessons';

const PAGE = 'models/todos/index.mdx';
const only = (files: Record<string, string>) => readLesson('todos', docsWith(files));

afterEach(() => vi.unstubAllEnvs());

test('lessons come by the position of their area, then their own, and a bare folder is an area', () => {
  const docs = docsWith({
    'our-app/billing/index.mdx': lesson(),
    'start/_category_.json': '{ "label": "Begin", "position": 1 }',
    'start/b/index.mdx': lesson('', { sidebar_position: 1 }),
    'start/a/index.mdx': lesson(),
    'handbook/hosting.md': '',
  });
  expect(readLessons(docs).map(({ url }) => url)).toEqual(['/start/b/', '/start/a/', '/our-app/billing/']);
  expect(readOutline(docs).areas.map(({ label }) => label)).toEqual(['Begin', 'Our app']);
});

test.each([
  ['js live', 'project', 'index.js'],
  ['ts live', 'project', 'index.ts'],
  ['jsx live', 'snippet', 'index.jsx'],
  ['tsx live noInline', 'snippet-no-inline', 'index.tsx'],
])('the fence "%s" is a %s', (meta, kind, file) => {
  const [first] = only({ [PAGE]: lesson(fence(`${meta} id=one`, 'code')) }).examples;
  expect(first?.example).toMatchObject({ id: 'todos/one', kind, files: { [file]: 'code' }, open: file });
});

test('a fence with no id keeps its id when the lesson is reordered, and a plain fence is no example', () => {
  const ids = (...parts: string[]) =>
    only({ [PAGE]: lesson(parts.join('\n\n')) }).examples.map(({ name }) => name);
  const [a, b] = [fence('js live', 'a()'), fence('js live', 'b()')];
  expect(ids(a, fence('js title="live id=x"'), b)).toEqual(ids(b, 'Words.', a).reverse());
});

test('options reach the example and the expectations, also inside a callout', () => {
  const meta = `js live id=one title="Two words" panel=effects address=/a?b=1 throws='no "x"' warns="a b | c" teaches="missing-yield, mutated-state" typeErrors`;
  const [first] = only({
    [PAGE]: lesson(`<Pitfall>\n\n${fence(meta)}\n\n</Pitfall>`),
    'models/todos/_examples/one/check.js': 'the check',
  }).examples;
  expect(first).toMatchObject({
    example: {
      title: 'Two words',
      panel: 'effects',
      address: '/a?b=1',
      shows: { store: true, addressBar: true },
    },
    check: 'the check',
    expects: {
      throws: 'no "x"',
      warns: ['a b', 'c'],
      teaches: ['missing-yield', 'mutated-state'],
      typeErrors: true,
    },
  });
});

test('the room that an author asks for replaces the forecast', () => {
  const room = 'consoleRows="4" messageLines="6" testRows="9"';
  const { examples, exercises } = only({
    [PAGE]: lesson(`${fence(`js live throws=oops ${room}`)}\n\n<Exercise name="add" ${room} />`),
    ...exercise('models/todos/_exercises/add'),
  });
  for (const sandbox of [examples[0], exercises[0]?.exercise])
    expect(sandbox?.example.shows).toMatchObject({ consoleRows: 4, messageLines: 6, testRows: 9 });
});

test('files saved on Windows read the same, and neither the check nor a hidden file is a tab', () => {
  const [first] = only({
    [PAGE]: `\uFEFF${lesson('## Use it {#use}\n\n<Example name="list" />').replaceAll('\n', '\r\n')}`,
    'models/todos/_examples/list/index.js': '\uFEFFa\r\nb\r\n',
    'models/todos/_examples/list/check.js': 'the check',
    'models/todos/_examples/list/.DS_Store': '',
  }).examples;
  expect(first?.example.files).toEqual({ 'index.js': 'a\nb\n' });
});

test('the answers of an exercise are laid over its start, and the file to change is open', () => {
  const [first] = only({
    [PAGE]: lesson('<Exercise name="add" />'),
    ...exercise('models/todos/_exercises/add', {
      'wrong-mutates/models/todos.js': 'wrong',
      'right-concat/index.js': 'other',
    }),
  }).exercises;
  expect(first?.exercise).toMatchObject({
    id: 'todos/add',
    title: 'Add a todo',
    kind: 'build',
    hints: 2,
    check: 'the check',
    example: { open: 'models/todos.js', files: { 'models/todos.js': 'unsolved' } },
    solution: { 'index.js': 'entry', 'models/todos.js': 'solved' },
  });
  expect(first?.wrong).toEqual({ 'wrong-mutates': { 'index.js': 'entry', 'models/todos.js': 'wrong' } });
  expect(first?.right).toEqual({ 'right-concat': { 'index.js': 'other', 'models/todos.js': 'unsolved' } });
});

test('an exercise starts from the solution of another, through a chain and across lessons', () => {
  const later = {
    'start/index.js': undefined,
    'start/models/todos.js': undefined,
    'solution/models/todos.js': undefined,
  };
  const { exercises } = only({
    'models/base/index.mdx': lesson('<Exercise name="a" />'),
    ...exercise('models/base/_exercises/a'),
    [PAGE]: lesson('<Exercise name="b" from="base/a" />\n\n<Exercise name="c" from="b" />'),
    ...exercise('models/todos/_exercises/b', { ...later, 'start/api.js': '', 'solution/api.js': 'api' }),
    ...exercise('models/todos/_exercises/c', { ...later, 'solution/index.js': 'done' }),
  });
  expect(exercises[1]?.exercise.example.files).toEqual({
    'index.js': 'entry',
    'models/todos.js': 'solved',
    'api.js': 'api',
  });
});

test('an example shows the solution of an exercise, under its own files and with its own check', () => {
  const { examples } = only({
    'models/base/index.mdx': lesson('<Exercise name="a" />'),
    ...exercise('models/base/_exercises/a'),
    [PAGE]: lesson('<Example name="same" from="base/a" />\n\n<Example name="varied" from="base/a" />'),
    'models/todos/_examples/varied/index.js': 'other entry',
    'models/todos/_examples/varied/check.js': 'own check',
  });
  expect(examples.map(({ example, check }) => [example.files, check])).toEqual([
    [{ 'index.js': 'entry', 'models/todos.js': 'solved' }, undefined],
    [{ 'index.js': 'other entry', 'models/todos.js': 'solved' }, 'own check'],
  ]);
});

test('an example cannot be made from an exercise that does not exist', () => {
  expect(() => only({ [PAGE]: lesson('<Example name="done" from="gone" />') })).toThrow(
    'There is no exercise "todos/gone" to start from.',
  );
});

test('a draft may require a topic that is not written yet, but not a misspelt one', () => {
  vi.stubEnv('DRAFT', '1');
  expect(readLessons(docsWith({ [PAGE]: lesson('', { requires: ['reducers'] }) }))[0]?.requires).toEqual([]);
  expect(() => readLessons(docsWith({ [PAGE]: lesson('', { requires: ['reducerz'] }) }))).toThrow('reducerz');
});

test('/lessons.json has exactly the published keys, with the base URL in each address', () => {
  const docs = docsWith({
    [PAGE]: lesson(`${fence('js live')}\n\n<Exercise name="add" />`, { covers: ['reducers'] }),
    ...exercise('models/todos/_exercises/add'),
  });
  const path = { id: 'ours', title: 'Ours', description: 'For us.', lessons: ['todos'] };
  expect(lessonIndex(readLessons(docs), [path], '/team/')).toEqual({
    paths: [{ id: 'ours', minutes: 5, lessons: ['todos'] }],
    lessons: [
      {
        id: 'todos',
        url: '/team/models/todos/',
        title: 'Todos',
        requires: [],
        covers: ['reducers'],
        examples: 1,
        exercises: ['todos/add'],
      },
    ],
  });
});
