/* eslint-disable require-yield -- dva's effects are generators whether or not they yield */
import createLoading from 'dva-loading';
import { describe, expect, it, vi } from 'vitest';
import { tracedLibraries } from './fixtures/tracedLibraries';

const never = () => new Promise(() => {});
const outcomes = (runs) => runs.map(({ name, outcome }) => `${name} ${outcome}`);
const own = (actions) => actions.filter(({ bookkeeping }) => !bookkeeping);
const causes = (actions) => own(actions).map(({ type, cause }) => `${type} by ${cause.name ?? cause.kind}`);

describe('a dva app', () => {
  it('has one run for each effect, with its steps, and none for the watchers', async () => {
    const { startApp, seen } = tracedLibraries();
    const effects = {
      *load({ id }, { call, put, select }) {
        const user = yield call(async () => ({ id }));
        yield put({ type: 'save', user });
        return yield select((state) => state.users.length);
      },
    };
    const reducers = { save: (state, { user }) => [...state, user] };
    const app = startApp([{ namespace: 'users', state: [], reducers, effects }], createLoading());

    expect(await app._store.dispatch({ type: 'users/load', id: 7 })).toBe(1);
    expect(outcomes(seen.runs)).toEqual(['users/load done']);
    expect(seen.runs[0].trigger.action.id).toBe(7);
    expect(seen.steps.map((step) => step.kind)).toEqual(['call', 'put', 'select']);
    expect(seen.results.get(seen.steps[0])).toEqual({ id: 7 });
    expect(causes(seen.actions)).toEqual(['users/load by script', 'users/save by users/load']);
    expect(app._models[1].effects['users/load']).toBe(effects.load);
  });

  it('shows the runs that takeLatest cancels', () => {
    const { startApp, seen } = tracedLibraries();
    function* find(_, { call }) {
      yield call(never);
    }
    const app = startApp(
      [{ namespace: 'search', effects: { find: [find, { type: 'takeLatest' }] } }].map(withState),
    );
    for (let key = 0; key < 3; key++) app._store.dispatch({ type: 'search/find' });
    expect(seen.runs.map((run) => run.outcome)).toEqual(['cancelled', 'cancelled', 'running']);
    expect(seen.steps.map((step) => step.outcome)).toEqual(['cancelled', 'cancelled', 'running']);
  });

  it('fails a run that throws, even while reading its parameters, and names onError as a cause', async () => {
    const { startApp, seen } = tracedLibraries();
    const effects = {
      *early({ payload: { id } }) {
        return id;
      },
      *late(_, { call }) {
        yield call(() => Promise.reject(new Error('down')));
      },
    };
    const onError = (_, dispatch) => dispatch({ type: 'oops' });
    const app = startApp([withState({ namespace: 'a', effects })], { onError });
    await expect(app._store.dispatch({ type: 'a/early' })).rejects.toThrow(TypeError);
    await expect(app._store.dispatch({ type: 'a/late' })).rejects.toThrow('down');
    expect(outcomes(seen.runs)).toEqual(['a/early failed', 'a/late failed']);
    expect(causes(seen.actions)).toContain('oops by onError');
  });

  it('nests branches, forks and the effects that a put starts', async () => {
    const { startApp, seen } = tracedLibraries();
    function* ticker(call) {
      yield call(never);
    }
    const effects = {
      *outer(_, { call, cancel, fork, put, race }) {
        const task = yield fork(ticker, call);
        yield race({ slow: call(never), fast: call(async () => 1) });
        yield put.resolve({ type: 'inner' });
        yield cancel(task);
      },
      *inner() {},
    };
    await startApp([withState({ namespace: 'a', effects })])._store.dispatch({ type: 'a/outer' });
    expect(outcomes(seen.runs)).toEqual(['a/outer done', 'ticker cancelled', 'a/inner done']);
    expect(seen.runs.map((run) => run.startedBy?.kind)).toEqual([undefined, 'fork', 'put']);
    const branches = seen.steps.filter((step) => step.parent?.kind === 'race');
    expect(branches.map(({ label, outcome }) => `${label} ${outcome}`)).toEqual([
      'slow cancelled',
      'fast done',
    ]);
  });

  it('fails a fork that throws in its first step', async () => {
    const { startApp, seen } = tracedLibraries();
    function* broken() {
      throw new Error('at once');
    }
    const effects = {
      *start(_, { fork }) {
        yield fork(broken);
      },
    };
    const app = startApp([withState({ namespace: 'a', effects })], { onError() {} });
    await expect(app._store.dispatch({ type: 'a/start' })).rejects.toThrow('at once');
    expect(outcomes(seen.runs)).toEqual(['a/start failed', 'broken failed']);
  });

  it('tells the page which store an effect listens to, so that ignored actions can be drawn', async () => {
    const { startApp, events } = tracedLibraries();
    startApp([
      withState({ namespace: 'a', effects: { find: [function* () {}, { type: 'throttle', ms: 50 }] } }),
    ]);
    await vi.waitUntil(() => events.length > 0);
    const [{ stores, watchers }] = events;
    expect(watchers).toMatchObject([{ name: 'a/find', mode: 'throttle', ms: 50, store: stores[0].id }]);
  });

  it('names the subscription that dispatched, also later and in a model added after the start', () => {
    const { startApp, seen } = tracedLibraries();
    let tick;
    const subscriptions = { clock: ({ dispatch }) => void (tick = () => dispatch({ type: 'tick' })) };
    startApp([]).model({ namespace: 'time', state: 0, reducers: { tick: (n) => n + 1 }, subscriptions });
    tick();
    expect(causes(seen.actions)).toEqual(['time/tick by time/clock']);
  });
});

describe('plain redux', () => {
  it('keeps the enhancers and the saga monitor of the program', () => {
    const { load, seen } = tracedLibraries();
    const { applyMiddleware, compose, legacy_createStore } = load('redux');
    const { put, takeLatest } = load('redux-saga/effects');
    const sagaMonitor = { effectTriggered: vi.fn() };
    const sagas = load('redux-saga').default({ sagaMonitor });
    const branded = (create) => (reducer) => ({ ...create(reducer), brand: 'ours' });
    const store = legacy_createStore((n = 0) => n + 1, compose(applyMiddleware(sagas), branded));
    function* answer() {
      yield put({ type: 'pong' });
    }
    sagas.run(function* root() {
      yield takeLatest('ping', answer);
    });
    store.dispatch({ type: 'ping' });

    expect(store.brand).toBe('ours');
    expect(sagaMonitor.effectTriggered).toHaveBeenCalled();
    expect(outcomes(seen.runs)).toEqual(['root running', 'answer done']);
    expect(seen.runs[1].watcher).toMatchObject({ mode: 'takeLatest', types: ['ping'], owner: seen.runs[0] });
    expect(causes(seen.actions)).toEqual(['ping by script', 'pong by answer']);
  });

  it('tells thunks, swallowed actions and stores apart', () => {
    const { load, seen, tracing } = tracedLibraries();
    const { applyMiddleware, createStore } = load('redux');
    const swallow = () => (next) => (action) => (action.type === 'secret' ? undefined : next(action));
    const first = createStore((n = 0) => n, applyMiddleware(load('redux-thunk').default, swallow));
    const second = createStore((n = 0) => n);
    first.dispatch((dispatch) => dispatch({ type: 'loaded' }));
    first.dispatch({ type: 'secret' });
    second.dispatch({ type: 'other' });
    expect(causes(seen.actions)).toEqual(['loaded by middleware', 'secret by script', 'other by script']);
    expect(own(seen.actions).map(({ store }) => tracing.stores.indexOf(store))).toEqual([0, 0, 1]);
  });

  it("leaves redux's own errors as they are", () => {
    const { createStore } = tracedLibraries().load('redux');
    const enhancer = (create) => create;
    expect(() => createStore({})).toThrow('root reducer to be a function');
    expect(() => createStore((n) => n, enhancer, enhancer)).toThrow('several store enhancers');
    expect(() => createStore((n) => n, 0, {})).toThrow('enhancer to be a function');
    expect(() => createStore((n) => n).dispatch(() => {})).toThrow('plain objects');
  });
});

function withState(model) {
  return { state: null, ...model };
}
