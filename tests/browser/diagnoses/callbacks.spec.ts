import { app, describeDiagnosis, effect } from './cases';

const SAVE = "{ type: 'save' }";
const ONCE = "await run('todos/load');";
const API = `const api = { base: '/api', path(name) { return this.base + name; }, broken() { return null.x; } };`;

describeDiagnosis(
  'lost-this',
  {
    "a response's method": [
      effect("const response = new Response('1');\nyield call(response.json); // ←"),
      '`call([response, "json"], …)`',
    ],
    "a method of the program's": [
      effect("yield call(api.path, 'a'); // ←", { imports: API }),
      '[api, "path"]',
    ],
  },
  {
    'the advice, functions that need no object, and other failures': effect(
      `const response = new Response('1');
      if ((yield call([response, "json"])) !== 1) setTimeout(() => { throw new Error('not parsed'); });
      yield call(JSON.parse, '1');
      try { yield call(Object.keys, null); } catch {}
      try { yield call(api.broken); } catch {}
      try { yield call([response, 'json']); } catch {}`,
      { imports: API },
    ),
  },
);

const REQUEST = "fetch('/api/todos?delay=0')";
const using = (service: string, body = 'const list = yield call(getTodos);\nconsole.log(list);') => ({
  'service.js': service,
  'index.js': effect(body, { imports: "import { getTodos } from './service';", then: ONCE }),
});

describeDiagnosis(
  'missing-return',
  {
    'a request that is not returned': [
      using(
        `export function getTodos() { // ←\n${REQUEST}.then((response) => { return response.json(); }); }`,
      ),
      '`getTodos` started a request but returned nothing',
    ],
    'an async service, called in the yield': [
      using(
        `export const getTodos = async () => { await ${REQUEST}; }; // ←`,
        'console.log(yield getTodos());',
      ),
      '`getTodos`',
    ],
    axios: [
      using("import axios from 'axios';\nexport function getTodos() { axios.get('/api/todos'); } // ←"),
      '`getTodos`',
    ],
  },
  {
    'a request whose result nothing wants': using(
      `export function getTodos() { ${REQUEST}; }`,
      'yield call(getTodos);\nreturn yield call(getTodos);',
    ),
    'a service that finds nothing': using(
      `export async function getTodos() { const { missing } = await ${REQUEST}; return missing; }`,
    ),
  },
);

describeDiagnosis(
  'generator-as-callback',
  {
    forEach: [effect(`[1, 2].forEach(function* () { // ←\nyield put(${SAVE}); });`), '`for...of`'],
    'a named one, given to then': [
      effect(`function* save() { yield put(${SAVE}); }\nyield query().then(save); // ←`),
      '`then` only calls it',
    ],
  },
  {
    'generators from map that are yielded': effect(`
    yield all([1, 2].map(function* () { yield put(${SAVE}); }));
    const jobs = [1, 2].map(function* () { yield put(${SAVE}); });
    for (const job of jobs) yield* job;`),
  },
);

describeDiagnosis(
  'timer-without-function',
  {
    'a yield': [effect(`setTimeout(yield put(${SAVE}), 9000); // ←`), '`yield call(delay, ms)`'],
    'a call': [app({ then: "setInterval(go('todos/save'), 9000); // ←" }), '`setInterval(() => go(…), ms)`'],
  },
  {
    'a function that is made or yielded, and the advice': effect(
      `const make = () => () => {};
      setTimeout(make());
      setTimeout(yield call(make));
      setTimeout(action.callback);
      yield call(delay, 1);`,
      { imports: "import { delay } from 'dva/saga';" },
    ),
  },
);
