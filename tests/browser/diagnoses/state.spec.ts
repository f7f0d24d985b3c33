import { app, describeDiagnosis, effect, sagas } from './cases';

const TWICE = "go('todos/add'); go('todos/add');";
const reducer = (body: string, parts = {}): string =>
  app({ reducers: `add(state) { // ←\n${body} },`, then: TWICE, ...parts });
const IMMER = { imports: "import createImmer from 'dva-immer';", setup: 'app.use(createImmer());' };
const NO_SAGAS = 'function* root() {}';

describeDiagnosis(
  'mutated-state',
  {
    'a push': [reducer('state.list.push(1); return state;'), '`state.todos.list`'],
    'a change behind a shallow copy': [
      reducer('state.list[0].done = !state.list[0].done; return { ...state };'),
      '`state.todos.list[…]`',
    ],
    'a deleted key': [
      reducer('delete state.count; return { ...state };'),
      '`todos/add` changed `state.todos`',
    ],
    'a push to a long list': [
      reducer('state.payload.push({}); return { ...state };', {
        then: `go('todos/save', { payload: Array.from({ length: 10000 }, () => ({})) }); ${TWICE}`,
      }),
      '`state.todos.payload`',
    ],
    'a Map': [
      reducer('state.payload.set(1, 1); return { ...state };', {
        then: `go('todos/save', { payload: new Map() }); ${TWICE}`,
      }),
      'in place',
    ],
    'a change through select': [
      effect('(yield select((s) => s.todos.list)).push(1);'),
      'outside any reducer',
    ],
    'a change that no action follows': [app({ then: 'getState().todos.list.pop();' }), 'outside any reducer'],
    'a plain reducer': [
      sagas(
        `${NO_SAGAS} function reducer(state = [], { type }) { if (type === 'ADD') state.push(1); return state; }`,
        "store.dispatch({ type: 'ADD' });",
      ),
      '`ADD` changed `state`',
    ],
  },
  {
    'changes to a copy': reducer(
      'const next = { ...state, list: [...state.list] }; next.list.push(1); next.count += 1; return next;',
    ),
    'dva-immer': reducer('state.list.push(1);', IMMER),
    'instances, getters, cycles and NaN': app({
      then: `
    const payload = { date: new Date(), n: NaN, get now() { throw new Error('read'); } };
    payload.self = payload;
    go('todos/save', { payload }); payload.date.setTime(0); go('other');`,
    }),
  },
);

describeDiagnosis(
  'no-state-returned',
  {
    'a missing return': [
      reducer('({ ...state });', { then: "try { dispatch({ type: 'todos/add' }); } catch {}" }),
      '`todos/add` returned `undefined`',
    ],
    'one that a put hides': [
      effect("yield put({ type: 'add' });", { reducers: 'add: (state) => { state; }, // ←' }),
      '`todos/add`',
    ],
    'a model without state': [
      app({ setup: "app.model({ namespace: 'empty' }); // ←" }),
      '`empty` has no `state`',
    ],
    'a plain reducer': [
      sagas(
        `${NO_SAGAS} function reducer(state = 0, { type }) { switch (type) {\ncase 'ADD': state + 1; break; // ←\ndefault: return state; } }`,
        "store.dispatch({ type: 'ADD' });",
      ),
      '`ADD`',
    ],
    'a missing default': [
      "import { combineReducers, createStore } from 'redux'; createStore(combineReducers({ n() {} }));",
      'end it with `return state`',
    ],
  },
  {
    null: reducer('return null;'),
    'a store without state': sagas(`${NO_SAGAS} function reducer() {}`, "store.dispatch({ type: 'ADD' });"),
  },
);

const USERS = "app.model({ namespace: 'users', state: 0, reducers: { rename: (n) => n + 1 } });";
const watcher = (pattern: string): string =>
  `w: [function* ({ take }) { while (true) yield take(${pattern}); }, { type: 'watcher' }],`;

describeDiagnosis(
  'unhandled-action',
  {
    'a missing namespace': [
      app({ then: "for (const n of [1, 2]) dispatch({ type: 'save' }); // ←" }),
      'Write `todos/save`',
    ],
    "another model's name in a put": [
      effect("yield put({ type: 'rename' }); // ←", { setup: USERS }),
      'Write `users/rename`',
    ],
    'a misspelt name': [app({ then: "go('todos/svae');" }), 'The nearest is `todos/save`'],
    'a misspelt put': [effect("yield put({ type: 'saev' }); // ←"), '`todos/save`'],
    'a misspelt namespace': [effect('', { then: "go('todo/load');" }), '`todos/load`'],
    'the wrong separator and case': [app({ then: "go('Todos.save');" }), '`todos/save`'],
    'the plain name of a poll': [
      app({ effects: "load: [function* () {}, { type: 'poll', delay: 9 }]", then: "go('todos/load');" }),
      '`todos/load-start`',
    ],
    'a misspelt type in plain redux': [
      sagas(
        "function* root() { yield takeEvery('FETCH_USERS', () => {}); }",
        "store.dispatch({ type: 'FETCH_USER' });",
      ),
      '`FETCH_USERS`',
    ],
  },
  {
    'a reducer that changes nothing, and a type that is like no other': app({
      reducers: 'keep: (s) => s,',
      then: "go('todos/keep'); go('analytics/visit'); go('todos/unsave');",
    }),
    'opposites, and an effect that announces itself': effect("yield put({ type: 'loads' });", {
      reducers: 'increment: (s) => s, set: (s) => s,',
      then: "go('todos/load'); go('todos/decrement'); go('todos/get');",
    }),
    'a take, by name or by predicate': app({
      setup: USERS,
      effects: watcher("['rename', (action) => action.loud]"),
      then: "go('rename'); go('save', { loud: true });",
    }),
    'a take that is not waiting just now': effect("yield take('rename');", {
      setup: USERS,
      then: "go('rename');",
    }),
    'a take through a constant of another file': {
      'types.js': "export const TYPES = { RENAME: 'rename' };",
      'index.js': effect('yield take([TYPES.RENAME]);', {
        imports: "import { TYPES } from './types';",
        setup: USERS,
        then: 'go(TYPES.RENAME);',
      }),
    },
    'an extra reducer and a middleware': app({
      setup: USERS,
      options:
        "extraReducers: { n: (n = 0, { type }) => n + /^save/.test(type) }, onAction: () => (next) => (action) => { if (action.type === 'rename') console.log(1); return next(action); }",
      then: "go('save'); go('rename');",
    }),
    'a plain reducer that has nothing to change': sagas(
      "const ADD = 'ADD_USER'; function reducer(state = 0, { type }) { return type === ADD ? 0 : state; } function* root() { yield takeEvery('ADD_USERS', () => {}); }",
      'store.dispatch({ type: ADD });',
    ),
  },
);
