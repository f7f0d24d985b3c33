import { describe, expect, it } from 'vitest';
import { DEFAULT_STACK } from '../../../protocol/stacks/list';
import { importableIn } from '../../../protocol/stacks/stack';
import type { Files, ProgramKind } from '../../../protocol/program';
import { createTypeService } from '../../../analysis/typescript/createTypeService';
import { gatherDeclarations } from './gatherDeclarations';
import { listExports } from '../../../analysis/typescript/listExports';
import { typeFaultsOf } from './typeFaultsOf';

const declarations = gatherDeclarations(process.cwd());
const service = createTypeService(declarations);

function problemsIn(files: Files, kind: ProgramKind = 'project'): string[] {
  return Object.keys(files)
    .filter((path) => /\.tsx?$/.test(path))
    .flatMap((path) => service.problems({ program: { kind, files }, path, position: 0 }))
    .map(({ code, message }) => `TS${code} ${message}`);
}

const DVA_APP = `
import dva, { connect, createMemoryHistory, dynamic, fetch, useDispatch, useSelector, type Model } from 'dva';
import { Link, Route, Router, Switch, routerRedux } from 'dva/router';
import { delay, effects, eventChannel } from 'dva/saga';
import request from 'dva/fetch';
import createImmer from 'dva-immer';
import createLoading from 'dva-loading';
import logger, { createLogger } from 'redux-logger';
import plain from './plain';

const todos: Model = {
  namespace: 'todos',
  state: [],
  reducers: { add: (state: string[], { payload }: { payload: string }) => [...state, payload], set: (_, { payload }) => payload },
  effects: {
    *load({ payload }, { call, put, all }) {
      const response: Response = yield call(request, payload);
      yield all([call(delay, 10), effects.call(fetch, '/api'), put.resolve({ type: 'add', response })]);
      yield put(routerRedux.push({ pathname: '/', search: '?a=1' }));
    },
    poll: [function* (_, { put }) { yield put({ type: 'load' }); }, { type: 'poll', delay: 100 }],
    watch: [function* ({ take }) { yield take(eventChannel(() => () => {})); }, { type: 'watcher' }],
  },
  subscriptions: { setup: ({ history, dispatch }) => history.listen(({ pathname }) => dispatch({ type: pathname })) },
};

const app = dva({
  history: createMemoryHistory(),
  onAction: [logger, createLogger(), () => (next) => (action) => next(action)],
  onError(error, dispatch, { key }) { error.preventDefault(); dispatch({ type: key }); },
  onStateChange: (state) => console.log(state),
  onEffect: (effect, { put }, model, type) => function* (...args: unknown[]) { yield put({ type, model }); yield effect(...args); },
});
app.use(createLoading());
app.use(createImmer());
app.model(todos);
app.model(plain);
const List = connect((state: { todos: string[] }) => ({ todos: state.todos }))(({ todos }: { todos: string[] }) => <Link to="/">{todos}</Link>);
function Count() {
  const dispatch = useDispatch();
  return <b onClick={() => dispatch({ type: 'todos/load' }).then(alert)}>{useSelector((state: { n: number }) => state.n)}</b>;
}
const Lazy = dynamic({ app, models: () => [import('./plain')], component: () => Count });
app.router(({ history }) => <Router history={history}><List /></Router>);
app.router(({ history }) => (
  <routerRedux.ConnectedRouter history={history}><Switch><Route path="/" component={Lazy} /></Switch></routerRedux.ConnectedRouter>
));
app.start('#root');
app.replaceModel(todos);
await app._store.dispatch({ type: 'todos/load' });`;

describe('right programs have no type errors', () => {
  it('a dva app', () => {
    const plain = `import type { EffectsCommandMap } from 'dva';
      export default { namespace: 'plain', effects: { a: [function* (_: unknown, { put }: EffectsCommandMap) { yield put({ type: 'b' }); }, { type: 'throttle', ms: 5 }] } };`;
    expect(problemsIn({ 'index.tsx': DVA_APP, 'plain.ts': plain })).toEqual([]);
  });

  it('redux with its companions', () => {
    const code = `
      import { applyMiddleware, combineReducers, createStore } from 'redux';
      import { Provider } from 'react-redux';
      import { createRoot } from 'react-dom/client';
      import createSagaMiddleware from 'redux-saga';
      import logger from 'redux-logger';
      import thunk from 'redux-thunk';
      import axios from 'axios';
      import classNames from 'classnames';
      import { call } from 'typed-redux-saga';
      import { expectSaga } from 'redux-saga-test-plan';
      import { Field, reducer as form } from 'redux-form';
      function* load() { const { data } = yield* call(() => axios.get<number>('/')); return data.toFixed(); }
      const sagas = createSagaMiddleware();
      const store = createStore(combineReducers({ form }), applyMiddleware(sagas, thunk, logger));
      sagas.run(load);
      expectSaga(load).run();
      createRoot(document.body).render(<Provider store={store}><Field name={classNames('a')} component="input" /></Provider>);`;
    expect(problemsIn({ 'index.tsx': code })).toEqual([]);
  });

  it('imports of @/, JSON, JavaScript and style sheets', () => {
    const files = {
      'src/index.ts': `import { add } from '@/utils'; import data from './data.json'; import styles from './a.module.css';
        import './b.less'; import { old } from './old'; add(data.count, styles.title.length + old);`,
      'src/utils/index.ts': 'export const add = (a: number, b: number) => a + b;',
      'src/data.json': '{ "count": 1 }',
      'src/old.js': 'export const old = 1;',
    };
    expect(problemsIn(files)).toEqual([]);
  });

  it('a snippet, which has React and render in scope', () => {
    const files = {
      'index.tsx': 'const A = () => <b>{React.useId()}{useState(0)[0].toFixed()}</b>; render(<A />);',
    };
    expect(problemsIn(files, 'snippet-no-inline')).toEqual([]);
    expect(problemsIn(files)).toContainEqual(expect.stringContaining("Cannot find name 'render'"));
  });
});

describe('mistakes are found', () => {
  it.each([
    ["import { putResolve } from 'dva/saga';", "no exported member 'putResolve'"],
    ["import dva from 'dva'; dva().model({ state: 1 });", "'namespace' is missing"],
    [
      "import { call } from 'redux-saga/effects'; function* a() { const b = yield call(fetch, '/'); }",
      'TS7057',
    ],
    [
      "import { call } from 'typed-redux-saga'; function* a() { const b: string = yield* call(() => 1); }",
      'TS2322',
    ],
    ["import nope from 'nope';", 'TS2307'],
    ['const a = ;', 'TS1109'],
  ])('%s', (code, expected) => {
    expect(problemsIn({ 'index.ts': code })).toEqual([expect.stringContaining(expected)]);
  });

  it('across files, as they change, appear and go', () => {
    const index = { 'index.ts': "import { id } from './user'; id.toFixed();" };
    expect(problemsIn(index)).toEqual([expect.stringContaining('TS2307')]);
    expect(problemsIn({ ...index, 'user.ts': 'export const id = 1;' })).toEqual([]);
    expect(problemsIn({ ...index, 'user.ts': "export const id = '1';" })).toEqual([
      expect.stringContaining('toFixed'),
    ]);
    expect(problemsIn(index)).toEqual([expect.stringContaining('TS2307')]);
  });
});

it('describes and completes what a library gives', () => {
  const code = "import dva from 'dva'; dva().start";
  const place = {
    program: { kind: 'project', files: { 'a.ts': code } },
    path: 'a.ts',
    position: code.length - 1,
  } as const;
  expect(service.info(place)?.signature).toContain('DvaInstance.start(container?');
  expect(service.members(place)).toContainEqual({ name: 'replaceModel', kind: 'method' });
});

it('has declarations for every importable library, and lists the values that they export', () => {
  const names = listExports(declarations);
  expect(Object.keys(names)).toEqual(importableIn(DEFAULT_STACK));
  expect(names.react).toContain('useState');
  expect(names['dva/saga']).toContain('delay');
  expect(names.dva).toContain('connect');
  expect(names.dva).not.toContain('Model');
});

it('holds a lesson to what it declares about type errors', () => {
  const [good, bad] = [{ 'index.ts': 'const n: number = 1;' }, { 'index.ts': "\nconst n: number = '1';" }];
  const example = (source: string, files: Files, typeErrors: boolean) => ({
    source,
    example: { kind: 'project', files },
    expects: { typeErrors },
  });
  const exercise = (source: string, start: Files, solution: Files) => ({
    source,
    exercise: { example: { kind: 'project', files: start }, solution },
    right: {},
    expects: { typeErrors: true },
  });
  const lesson = {
    examples: [
      example('a', good, false),
      example('b', bad, true),
      example('c', good, true),
      example('d', bad, false),
    ],
    exercises: [exercise('e', bad, good), exercise('f', good, bad)],
  };
  const error = "index.ts:2: TS2322 Type 'string' is not assignable to type 'number'.";
  expect(typeFaultsOf(lesson as never, service)).toEqual([
    'c: declares typeErrors, but has none',
    `d: ${error}`,
    'f (start): declares typeErrors, but has none',
    `f (solution): ${error}`,
  ]);
});
