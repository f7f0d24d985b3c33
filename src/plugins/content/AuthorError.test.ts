import { expect, test } from 'vitest';
import { docsWith, exercise, fence, lesson } from './fixtures/docs';
import { readLessons } from './readLessons';

const PAGE = 'models/todos/index.mdx';
const EXERCISE = 'models/todos/_exercises/add';
const page = (...parts: Parameters<typeof lesson>) => ({ [PAGE]: lesson(...parts) });
const withExercise = (changes: Record<string, string | undefined>, options = '') => ({
  ...page(`<Exercise name="add" ${options} />`),
  ...exercise(EXERCISE, changes),
});
const LIST = { 'models/todos/_examples/list/index.js': '' };

test.each<[string, Record<string, string | Uint8Array>]>([
  [`${PAGE}: It must begin with front matter`, { [PAGE]: 'Text' }],
  [`${PAGE}: The front matter is not valid YAML`, { [PAGE]: '---\ntitle: a: b\n---\n' }],
  [`${PAGE}: The front matter key "minutes" is missing`, page('', { minutes: undefined })],
  [`${PAGE}: The front matter key "minutes" must be a number`, page('', { minutes: 'ten' })],
  [`${PAGE}: The front matter key "requires" must be a list`, page('', { requires: 'jsx' })],
  [`${PAGE}: Unknown front matter key "require". Did you mean "requires"?`, page('', { require: [] })],
  [`${PAGE}: Unknown topic "reducer" in covers. Did you mean "reducers"?`, page('', { covers: ['reducer'] })],
  [`${PAGE}: Unknown prerequisite "nowhere"`, page('', { requires: ['nowhere'] })],
  [`${PAGE}: The prerequisites form a cycle: todos → todos`, page('', { requires: ['todos'] })],
  [
    'a/index.mdx: The prerequisites form a cycle: a → todos → a',
    { ...page('', { requires: ['a'] }), 'models/a/index.mdx': lesson('', { requires: ['todos'] }) },
  ],
  [
    'react/todos/index.mdx: The id "todos" is already used by',
    { ...page(), 'react/todos/index.mdx': lesson() },
  ],
  ['models/My Todos: "My Todos" cannot be an id', { 'models/My Todos/index.mdx': lesson() }],
  ['models/todos: A lesson needs an index.mdx', { 'models/todos/index.md': lesson() }],
  ['models/todos.mdx: A lesson is a folder', { 'models/todos.mdx': lesson() }],
  ['models/_category_.json: This is not valid JSON', { 'models/_category_.json': '{' }],
  [`${PAGE}:8: This is not valid MDX`, page('An {open brace')],
  [`${PAGE}:8: Unknown option "pannel". Did you mean "panel"?`, page(fence('js live pannel=state'))],
  [
    `${PAGE}:8: The option "panel" is "store", but must be one of console`,
    page(fence('js live panel=store')),
  ],
  [`${PAGE}:8: The option "teaches" is "oops"`, page(fence('js live teaches=oops'))],
  [`${PAGE}:8: The option "consoleRows" must be a whole number`, page(fence('js live consoleRows=many'))],
  [`${PAGE}:8: The option "testRows" must be a whole number`, page(fence('js live testRows'))],
  [`${PAGE}:8: The option "title" must be text`, page(fence('js live title=""'))],
  [`${PAGE}:8: This fence has the options of a live one`, page(fence('js id=one'))],
  [`${PAGE}:8: A live fence is js, ts, jsx or tsx, not "css"`, page(fence('css live'))],
  [`${PAGE}:8: A live fence is js, ts, jsx or tsx, not "live"`, page(fence('live'))],
  [`${PAGE}:8: "noInline" is only for jsx`, page(fence('js live noInline'))],
  [
    `${PAGE}:12: The id "one" is already used on line 8`,
    page(`${fence('js live id=one')}\n\n<Example name="one" />`),
  ],
  [`${PAGE}:8: "../up" cannot be an id`, page('<Example name="../up" />')],
  [`${PAGE}:8: <Example /> must stand on a line of its own`, page('See <Example name="list" /> here')],
  [`${PAGE}:8: Write options as plain text`, page('<Example name={name} />')],
  [
    `${PAGE}:8: Unknown example "lost": there is no code in _examples/lost/. Did you mean "list"?`,
    { ...page('<Example name="lost" />'), ...LIST },
  ],
  [
    `${PAGE}:8: There is no file "app.js" to open`,
    { ...page('<Example name="list" open="app.js" />'), ...LIST },
  ],
  [`${PAGE}:8: "list" is a fence`, { ...page(fence('js live id=list')), ...LIST }],
  [
    `${PAGE}:8: "list" has no index.js`,
    { ...page('<Example name="list" />'), 'models/todos/_examples/list/app.js': '' },
  ],
  ['_examples/list: Nothing in the lesson', { ...page(), ...LIST }],
  [
    'list/cat.png: This is not UTF-8 text',
    {
      ...page('<Example name="list" />'),
      'models/todos/_examples/list/cat.png': new Uint8Array([0x89, 0xff]),
    },
  ],
  [`${PAGE}:8: Unknown exercise "add"`, page('<Exercise name="add" />')],
  [`${EXERCISE}: Nothing in the lesson`, { ...page(), ...exercise(EXERCISE) }],
  [`${EXERCISE}: This exercise has no check.js`, withExercise({ 'check.js': undefined })],
  [`${EXERCISE}/wrnog: An exercise holds only`, withExercise({ 'wrnog/index.js': '' })],
  [
    `${EXERCISE}: The solution is the same as the start`,
    withExercise({ 'solution/models/todos.js': 'unsolved' }),
  ],
  [`${EXERCISE}/solution/api.js: A reader cannot add files`, withExercise({ 'solution/api.js': '' })],
  [
    `${EXERCISE}/task.mdx: A task needs one <Explanation>`,
    withExercise({ 'task.mdx': '---\ntitle: A\n---\n' }),
  ],
  [`${PAGE}:8: There is no exercise "todos/first" to start from`, withExercise({}, 'from="first"')],
  [`${PAGE}:8: These exercises start from each other`, withExercise({}, 'from="add"')],
])('%s', (message, files) => {
  expect(() => readLessons(docsWith(files))).toThrow(message);
});
