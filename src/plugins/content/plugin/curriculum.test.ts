import path from 'node:path';
import { expect, test } from 'vitest';
import { readOutline } from '../curriculum/readOutline';
import { docsWith, lesson } from '../fixtures/docs';
import { readCurriculum, type Wording } from './curriculum';

function read(course: Record<string, string>, word: Wording = (_key, text) => text, more = {}) {
  const site = docsWith({
    'docs/first/a/index.mdx': lesson('', { requires: ['b'] }),
    'docs/second/b/index.mdx': lesson('', { requires: ['c'] }),
    'docs/second/c/index.mdx': lesson('', { covers: ['reducers'] }),
    ...Object.fromEntries(Object.entries(course).map(([name, text]) => [`docs/_course/${name}.yml`, text])),
    ...more,
  });
  const docs = path.join(site, 'docs');
  return readCurriculum(docs, readOutline(docs).lessons, word);
}

const ours = (keys: string) => `- { id: ours, title: Ours, description: For us., ${keys} }\n`;
const lessonsOn = (keys: string) => read({ paths: ours(keys) }).paths.map(({ lessons }) => lessons);

test('a lesson comes after its prerequisites, even those behind a lesson that the path leaves out', () => {
  expect(lessonsOn('areas: [first, second]')).toEqual([['c', 'b', 'a']]);
  expect(lessonsOn('lessons: [a, reducers]')).toEqual([['c', 'a']]);
});

test('a path or a question is left out until its topic has a lesson', () => {
  expect(lessonsOn('lessons: [generators]')).toEqual([]);
  expect(read({ questions: '- { topic: generators, text: Why? }' }).questions).toEqual([]);
});

test('a team adds a topic, a lesson, a path and a question, all in docs/', () => {
  const { paths, questions } = read(
    {
      topics: 'models: [reducers]\nours: [billing]',
      paths: ours('lessons: [billing]'),
      questions: '- { topic: billing, text: Who pays? }',
    },
    undefined,
    { 'docs/our-app/invoices/index.mdx': lesson('', { covers: ['billing'] }) },
  );
  expect(paths).toEqual([{ id: 'ours', title: 'Ours', description: 'For us.', lessons: ['invoices'] }]);
  expect(questions).toEqual([{ text: 'Who pays?', url: '/our-app/invoices/' }]);
});

test('each text has a translation key of its own', () => {
  const questions = ['reducers', 'reducers', 'a']
    .map((topic) => `- { topic: ${topic}, text: Why? }\n`)
    .join('');
  expect(read({ paths: ours('areas: [first]'), questions }, (key) => key)).toMatchObject({
    paths: [{ title: 'path.ours.title', description: 'path.ours.description' }],
    questions: [
      { text: 'question.reducers', url: '/second/c/' },
      { text: 'question.reducers.2', url: '/second/c/' },
      { text: 'question.a', url: '/first/a/' },
    ],
  });
});

test('a list left behind in src/ stops the build, and its entries can be pasted as the handbook says', () => {
  expect(() => read({}, undefined, { 'src/content/curriculum/paths.ts': '' })).toThrow(
    'paths.ts: Move your entries to docs/_course/paths.yml',
  );
  const paths = `- {\n    id: 'billing',\n    title: 'Billing: a start',\n    description: 'One, two.',\n    areas: ['first'],\n  }\n`;
  expect(read({ paths }).paths).toEqual([
    { id: 'billing', title: 'Billing: a start', description: 'One, two.', lessons: ['a'] },
  ]);
});

test.each([
  ['paths.yml: This is not valid YAML', { paths: '- title: a: b' }],
  ['paths.yml: Expected a list', { paths: 'id: ours' }],
  ['paths.yml, entry 1: The key "description" is missing', { paths: '- { id: a, title: A }' }],
  ['paths.yml, entry 1: Unknown key "area". Did you mean "areas"?', { paths: ours('area: [first]') }],
  ['paths.yml, entry 1: The key "areas" must be a list', { paths: ours('areas: first') }],
  ['paths.yml, entry 1: The path "ours" needs the key "areas" or "lessons"', { paths: ours('') }],
  ['paths.yml, entry 1: The key "areas" names an unknown area, "frist"', { paths: ours('areas: [frist]') }],
  ['"genrators". Did you mean "generators"?', { paths: ours('lessons: [genrators]') }],
  ['paths.yml, entry 2: Two paths have the id "ours"', { paths: ours('areas: [first]').repeat(2) }],
  ['questions.yml, entry 1: The key "text" is missing', { questions: '- topic: reducers' }],
  ['questions.yml, entry 1: The key "topic" names an unknown', { questions: '- { topic: zzz, text: Why? }' }],
  ['topics.yml: Expected keys with their values', { topics: '- reducers' }],
  ['topics.yml: The key "models" must be a list', { topics: 'models: reducers' }],
  ['topics.yml, key "ours": "Our App" cannot be an id', { topics: 'ours: [Our App]' }],
  ['topics.yml, key "b": The topic "x" is already in another group', { topics: 'a: [x]\nb: [x]' }],
])('%s', (message, course) => {
  expect(() => read(course)).toThrow(message);
});
