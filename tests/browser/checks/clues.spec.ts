import { sortClues } from '../../../src/features/learning/exercises/results/sortClues';
import { expect, test } from '../../support/frameTest';
import { linesOf, verdictOf } from './checking';

/** The effect's body is on line 2 of model.js. */
const appWith = (body, options = '{ onError: (error) => error.preventDefault() }') => ({
  'index.js': `import dva from 'dva'; import model from './model';
    const app = dva(${options}); app.model(model); app.router(() => null); app.start('#root');`,
  'model.js': `import * as api from './api'; export default { namespace: 'users', state: 0, effects: { *load(action, { call, put }) {
    ${body}
    } }, reducers: { save: (state, { users }) => users.length } };`,
  'api.js': `export async function get(url = '/api/todos') {
    const response = await fetch(url);
    if (!response.ok) throw new Error('HTTP ' + response.status);
    return response.json(); }
    export const broken = async () => fetsh('/api/todos');`,
});

const loads = ({ before = '', options = '{}', app = 'store' } = {}) => `
  requirement('loads', ${options}, async () => {
    ${before};
    (${app}).dispatch({ type: 'users/load' }).catch(() => {});
    await settled();
    expect(0, 'the count').toBe(5);
  });`;

const describe = (clues) =>
  clues.map((clue) => `${clue.location?.file}:${clue.location?.line} ${clue.message ?? clue.id}`);

const TYPO = 'yield call(getUser, 1);';
const NAMED = ['model.js:2 ReferenceError: getUser is not defined'];
const IN_OWN_APP = { app: `await createApp((await import('./model')).default)` };

const CASES = [
  ['a typo that onError swallows', appWith(TYPO), loads(), NAMED],
  ['a typo in an app that the check makes', appWith(TYPO), loads(IN_OWN_APP), NAMED],
  ['a typo that a catch swallows', appWith(`try { ${TYPO} } catch ({ message }) {}`), loads(), NAMED],
  ['a typo met in several runs, once', appWith(TYPO), loads() + loads({ options: '{ fresh: true }' }), NAMED],
  [
    'a typo beside a prepared 500',
    appWith(TYPO),
    loads({ before: `server.answer('/api/todos', { status: 500 })` }),
    NAMED,
  ],
  [
    'a typo that a promise swallows',
    appWith('yield api.broken().catch(() => []);'),
    loads(),
    ['api.js:5 ReferenceError: fetsh is not defined'],
  ],
  [
    'a function that is missing',
    appWith('yield call(api.gte);'),
    loads(),
    [/^model\.js:2 Error: call: argument/],
  ],
  [
    'an error of a reducer, which put swallows',
    appWith(`yield put({ type: 'save' });`),
    loads(),
    [/^model\.js:3 TypeError/],
  ],
  [
    'a typo in onError',
    appWith(`yield call(api.get, '/api/fail/500');`, '{ onError: (error) => error.response.status }'),
    loads(),
    [/^index\.js:2 TypeError/, 'api.js:3 effects-stopped'],
  ],
  ['no refusal by the server', appWith(`yield call(api.get, '/api/fail/503');`), loads(), []],
  ['a wrong URL', appWith(`yield call(api.get, '/api/tods');`), loads(), ['api.js:3 Error: HTTP 404']],
  ['a diagnosis', appWith(`put({ type: 'save', users: [] });`), loads(), ['model.js:2 missing-yield']],
  [
    'no prepared 500',
    appWith('yield call(api.get);'),
    loads({ before: `server.answer('/api/todos', { status: 500 })` }),
    [],
  ],
  [
    'no 500 prepared for a fresh run',
    appWith('yield call(api.get);'),
    loads({ options: `{ answers: { '/api/todos': { status: 500 } } }` }),
    [],
  ],
  [
    'no lost connection',
    appWith('yield call(api.get);'),
    loads({ options: '{ network: { offline: true } }' }),
    [],
  ],
  [
    'no HTTP error that the effect handles',
    appWith(`try { yield call(api.get, '/api/tods'); } catch {}`),
    loads(),
    [],
  ],
  ['no allowed error', appWith(TYPO), `allow({ warns: 'getUser' });${loads()}`, []],
  [
    'no allowed diagnosis',
    appWith(`put({ type: 'save', users: [] });`),
    `allow({ teaches: 'missing-yield' });${loads()}`,
    [],
  ],
  [
    'nothing from files that the check broke',
    appWith('yield call(api.get);'),
    loads({
      options: `{ files: { 'model.js': (text) => text.replace('yield call(api.get)', 'put({ type: "save" }); yield oops') } }`,
    }),
    [],
  ],
  [
    'no failure of an effect in a requirement that passes',
    appWith(`yield call(api.get, '/api/users/99');`),
    `${loads().replace('toBe(5)', 'toBe(0)')} requirement('fails', () => expect(0).toBe(1));`,
    [],
  ],
];

for (const [name, files, check, expected] of CASES) {
  test(`a failed check shows ${name}`, async ({ frame }) => {
    const verdict = await verdictOf(frame, files, check);
    expect(verdict.stop).toBeUndefined();
    expect(verdict.requirements.at(-1).message).toMatch(/^Expected/);
    expect(describe(sortClues(verdict).untold)).toEqual(
      expected.map((text) => (typeof text === 'string' ? text : expect.stringMatching(text))),
    );
  });
}

test('a missing element is described in the words that were looked for', async ({ frame }) => {
  const check = `requirement('a', () => screen.getByLabelText('Loading')); requirement('b', () => screen.getByText(/^Admins only/));`;
  expect(linesOf(await verdictOf(frame, '', check))).toEqual([
    'Expected to find an element labelled “Loading”, but the preview shows no text.',
    'Expected to find the text “Admins only”, but the preview shows no text.',
  ]);
});

test('an error that a requirement tells is not listed again, and gives it its line', async ({ frame }) => {
  const check = `requirement('loads', () => store.dispatch({ type: 'users/load' }));`;
  const verdict = await verdictOf(frame, appWith(TYPO, '{ onError() {} }'), check);
  const { untold, locate } = sortClues(verdict);
  expect(untold).toEqual([]);
  expect(locate(verdict.requirements[0].message)).toMatchObject({ file: 'model.js', line: 2 });
});
