import { describe, expect, test, vi } from 'vitest';
import { dva, fate, isolate, load, pass, start } from './fixtures/installed';

const logged = isolate();
const { buffers, CANCEL, channel, delay, detach, effects, END, eventChannel, runSaga } = dva.saga;
const reducers = { add: (count) => count + 1 };

function* fail() {
  yield delay(10);
  throw new Error('Failed');
}
/** What becomes of one run of an effect that is given its helpers alone. */
const outcome = (effect, model) =>
  fate(start({ reducers, effects: { main: (_, helpers) => effect(helpers), ...model } }).run('main'));

describe('options and the app', () => {
  test('initialState replaces a slice, and an unknown option is ignored', () => {
    const options = { initialState: { todos: { list: [1] } }, onerror() {} };
    expect(start({ state: { list: [], page: 1 } }, options).getState().todos).toEqual({ list: [1] });
    expect(logged).toEqual([]);
  });

  test.each([true, false])('namespacePrefixWarning: %s', async (namespacePrefixWarning) => {
    function* main(_, { put, take }) {
      take('todos/add');
      yield put({ type: 'todos/add' });
    }
    const { run, getState } = start({ reducers, effects: { main } }, { namespacePrefixWarning });
    await run('main');
    expect([getState().todos, logged.length]).toEqual([1, namespacePrefixWarning ? 2 : 0]);
  });

  test('replaceModel keeps the state, and unmodel ends state, effects and subscriptions', async () => {
    const { app, run, getState } = start({ reducers });
    const stop = vi.fn();
    run('add');
    app.replaceModel({ namespace: 'todos', state: 9, effects: { fail }, subscriptions: { a: () => stop } });
    expect(getState().todos).toBe(1);
    const running = run('fail');
    app.unmodel('todos');
    expect([getState().todos, stop.mock.calls.length, await fate(running)]).toEqual([
      undefined,
      1,
      'pending',
    ]);
    expect(app.start()).toBeTypeOf('function');
  });

  test('a reducer enhancer wraps the whole model', () => {
    const twice = (reducer) => (state, action) => reducer(reducer(state, action), action);
    const { run, getState } = start({ reducers: [reducers, twice] });
    expect(run('add')).toEqual({ type: 'todos/add' });
    expect(getState().todos).toBe(2);
  });
});

describe('failures', () => {
  test('the hook hears, the promise rejects, and no @@end is put', async () => {
    const { run, errors, actions } = start({ effects: { fail } });
    expect(await fate(run('fail', { id: 2 }))).toEqual({ error: 'Failed' });
    expect(errors).toMatchObject([
      [{ message: 'Failed' }, expect.any(Function), { key: 'todos/fail', effectArgs: [{ id: 2 }] }],
    ]);
    expect(actions.map(({ type }) => type)).toEqual(['todos/fail', 'todos/fail/@@start']);
  });

  test('after preventDefault neither dispatch nor put.resolve returns', async () => {
    function* main(_, { put }) {
      yield put.resolve({ type: 'fail' });
    }
    const { run } = start({ effects: { fail, main } }, { onError: (error) => error.preventDefault() });
    expect([await fate(run('fail')), await fate(run('main'))]).toEqual(['pending', 'pending']);
  });

  test.each([
    ['call', { value: 'caught' }, 0],
    ['fork', { error: 'Failed' }, 1],
    ['spawn', { value: 'finished' }, 0],
  ])('an error under %s', async (helper, result, heard) => {
    function* main(_, helpers) {
      try {
        yield helpers[helper](fail);
        yield delay(50);
        return 'finished';
      } catch {
        return 'caught';
      }
    }
    const { run, errors } = start({ effects: { main } });
    expect([await fate(run('main')), errors.length]).toEqual([result, heard]);
  });

  test("a rejection with no reason misses the hook, never settles and stops the model's effects", async () => {
    function* main(_, { call }) {
      yield call(() => Promise.reject());
    }
    const other = vi.fn();
    const { run, errors } = start({ effects: { main, other } });
    expect(await fate(run('main'))).toBe('pending');
    run('other');
    expect([errors, other.mock.calls]).toEqual([[], []]);
  });
});

describe('effect types', () => {
  function typed(options) {
    const finished = [];
    function* work({ id }) {
      yield delay(10);
      finished.push(id);
    }
    return { finished, ...start({ effects: { work: [work, options] } }) };
  }

  test.each([
    [{ type: 'takeEvery' }, [1, 2, 3], { value: undefined }],
    [{ type: 'takeLatest' }, [3], 'pending'],
    [{ type: 'throttle', ms: 100 }, [1, 3], 'pending'],
    [{ type: 'poll', delay: 100 }, [], 'pending'],
  ])('three quick actions under %j', async (options, expected, second) => {
    const { run, finished } = typed(options);
    expect(await fate([1, 2, 3].map((id) => run('work', { id }))[1])).toEqual(second);
    expect(finished).toEqual(expected);
  });

  test('a poll pauses after each run, from -start to -stop', async () => {
    const { run, finished } = typed({ type: 'poll', delay: 100 });
    run('work-start', { id: 1 });
    await pass(225);
    run('work-stop');
    await pass(1000);
    expect(finished).toEqual([1, 1]);
  });

  test('a watcher runs once, with the helpers first, outside onEffect', () => {
    const [watcher, wrapper] = [vi.fn(), vi.fn()];
    start({ effects: { watch: [watcher, { type: 'watcher' }] } }, { onEffect: () => wrapper }).run('watch');
    expect(watcher.mock.calls).toEqual([[expect.objectContaining({ take: expect.any(Function) })]]);
    expect(wrapper).not.toHaveBeenCalled();
  });
});

describe('helpers', () => {
  const CASES = {
    'put and select': [
      function* ({ put, select }) {
        return [yield put({ type: 'add' }), yield select((state, more) => state.todos + more, 10)];
      },
      [{ type: 'todos/add' }, 11],
    ],
    'all and race': [
      function* ({ all, call, race }) {
        return [yield all({ a: call(delay, 5, 'A') }), yield race({ a: delay(5, 'A'), b: delay(1, 'B') })];
      },
      [{ a: 'A' }, { b: 'B' }],
    ],
    'fork and join': [
      function* ({ fork, join }) {
        return yield join(yield fork(delay, 5, 'A'));
      },
      'A',
    ],
    'cancel, cancelled and CANCEL': [
      function* ({ call, cancel, cancelled, fork }) {
        const seen = [];
        const request = () => Object.assign(new Promise(() => {}), { [CANCEL]: () => seen.push('aborted') });
        const task = yield fork(function* () {
          try {
            yield call(request);
          } finally {
            seen.push(yield cancelled());
          }
        });
        return [yield cancel(task), seen];
      },
      [undefined, ['aborted', true]],
    ],
    'actionChannel, which adds no namespace, and flush': [
      function* ({ actionChannel, flush, put }) {
        const [plain, full] = [yield actionChannel('add'), yield actionChannel('todos/add')];
        yield put({ type: 'add' });
        return [yield flush(plain), yield flush(full)];
      },
      [[], [{ type: 'todos/add' }]],
    ],
    'takeEvery, takeLatest and throttle, which add no namespace': [
      function* ({ cancel, put, takeEvery, takeLatest, throttle }) {
        const heard = [];
        const tasks = [];
        for (const type of ['add', 'todos/add'])
          for (const watch of [takeEvery, takeLatest, throttle.bind(null, 10)])
            tasks.push(yield watch(type, () => heard.push(type)));
        yield put({ type: 'add' });
        yield cancel(...tasks);
        return heard;
      },
      ['todos/add', 'todos/add', 'todos/add'],
    ],
    'apply and cps': [
      function* ({ apply, cps }) {
        return [yield apply([1], [].concat, [2]), yield cps((id, done) => done(null, id), 3)];
      },
      [[1, 2], 3],
    ],
    'setContext and getContext': [
      function* ({ call, getContext, setContext }) {
        yield setContext({ user: 'Mei' });
        return yield call(function* () {
          return yield getContext('user');
        });
      },
      'Mei',
    ],
    'take and takem at the end of a channel': [
      function* ({ call, take, takem }) {
        const messages = channel(buffers.expanding());
        messages.put('A');
        messages.close();
        function* reader() {
          yield take(messages);
          return 'carried on';
        }
        return [yield take(messages), yield takem(messages), yield call(reader)];
      },
      ['A', END, undefined],
    ],
    'eventChannel and END': [
      function* ({ flush }) {
        const stop = vi.fn();
        const events = eventChannel((emit) => setTimeout(emit, 1, END) && stop);
        yield delay(5);
        return [yield flush(events), stop.mock.calls.length];
      },
      [END, 1],
    ],
  };

  test.each(Object.keys(CASES))('%s', async (name) => {
    const [effect, value] = CASES[name];
    expect(await outcome(effect)).toEqual({ value });
  });

  test('put cannot write to a channel', async () => {
    const result = await outcome(function* ({ put }) {
      yield put(channel(), { type: 'add' });
    });
    expect(result.error).toContain('should be a plain Object with type');
  });

  test('the rest of dva/saga', async () => {
    expect(detach(effects.fork(fail))).toEqual(effects.spawn(fail));
    expect(Object.keys(buffers)).toEqual(['none', 'fixed', 'dropping', 'sliding', 'expanding']);
    expect(await fate(runSaga({ logger() {} }, fail).done)).toEqual({ error: 'Failed' });
    vi.stubEnv('NODE_ENV', 'development');
    for (const name of ['takeEvery', 'takeLatest']) dva.saga[name]('add', fail);
    dva.saga.throttle(10, 'add', fail);
    effects.takem('add');
    expect(logged.filter((text) => text.includes('deprecated'))).toHaveLength(4);
  });
});

test('a subscription hears the address at once, and a move a moment later', async () => {
  const heard = [];
  const setup = ({ history }) => history.listen(({ pathname }) => heard.push(pathname));
  start({ subscriptions: { setup } }).app._history.push('/users');
  expect(heard).toEqual(['/']);
  await pass(1);
  expect(heard).toEqual(['/', '/users']);
});

describe('hooks', () => {
  test('onStateChange runs though nothing changed', () => {
    const onStateChange = vi.fn();
    const { run, getState } = start({}, { onStateChange });
    run('unknown');
    expect(onStateChange.mock.calls).toEqual([[getState()]]);
  });

  test('onAction keeps an action from the reducers, but not from an effect', () => {
    const add = vi.fn();
    const { run, getState } = start({ reducers, effects: { add } }, { onAction: () => () => () => {} });
    run('add');
    expect([getState().todos, add.mock.calls.length]).toEqual([0, 1]);
  });

  test('onEffect gets the plain helpers, the model and the full type', () => {
    const onEffect = vi.fn((effect) => effect);
    start({ effects: { fail } }, { onEffect });
    expect(onEffect.mock.calls).toMatchObject([
      [expect.any(Function), { put: effects.put }, { namespace: 'todos' }, 'todos/fail'],
    ]);
  });

  test('only the last extraEnhancers and _handleActions count', () => {
    const used = new Set();
    const plugin = (name) => ({
      extraEnhancers: [(createStore) => used.add(name) && createStore],
      _handleActions: () => () => name,
    });
    expect(start({}, {}, plugin('first'), plugin('last')).getState().todos).toBe('last');
    expect([...used]).toEqual(['last']);
  });
});

test('routerRedux moves the history, and its selectors read state.router', () => {
  const { push, goBack, routerActions, onLocationChanged, ...routerRedux } = dva.routerRedux;
  const { app, dispatch, getState } = start();
  dispatch(push({ pathname: '/users/2', search: '?tab=1', hash: '#top', query: { page: 2 } }));
  const { location } = app._history;
  expect(app._history.createHref(location)).toBe('/users/2?tab=1#top');
  expect(dispatch(onLocationChanged(location, 'PUSH')).type).toBe(routerRedux.LOCATION_CHANGE);
  const { getSearch, getHash, getAction, createMatchSelector } = routerRedux;
  const selected = [getSearch, getHash, getAction, createMatchSelector('/users/:id')].map((get) =>
    get(getState()),
  );
  expect(selected).toMatchObject(['?tab=1', '#top', 'PUSH', { params: { id: '2' } }]);
  dispatch(goBack());
  expect(app._history.location.pathname).toBe('/');
  expect(Object.values(routerActions).map((make) => make().type)).toEqual(
    Array(5).fill(routerRedux.CALL_HISTORY_METHOD),
  );
  expect(dva.router.generatePath('/users/:id', { id: 2 })).toBe('/users/2');
  expect(dva.router.matchPath('/users/2', { path: '/users/:id' }).params).toEqual({ id: '2' });
});

describe('dva-loading', () => {
  const createLoading = load('dva-loading');

  test('a flag is undefined at first, and falls when the first of two runs fails', async () => {
    const { run, getState } = start({ effects: { fail } }, {}, createLoading({ namespace: 'busy' }));
    const flag = () => getState().busy.effects['todos/fail'];
    expect(flag()).toBeUndefined();
    run('fail').catch(() => {});
    await pass(5);
    run('fail').catch(() => {});
    expect(getState().busy).toEqual({
      global: true,
      models: { todos: true },
      effects: { 'todos/fail': true },
    });
    await pass(6);
    expect(flag()).toBe(false);
  });

  test.each([
    ['only', 'todos/a'],
    ['except', 'todos/b'],
  ])('%s', (option, tracked) => {
    const { run, getState } = start(
      { effects: { *a() {}, *b() {} } },
      {},
      createLoading({ [option]: ['todos/a'] }),
    );
    ['a', 'b'].forEach((name) => run(name));
    expect(Object.keys(getState().loading.effects)).toEqual([tracked]);
  });

  test('under takeLatest the flag stays up for the newest run', async () => {
    const work = [() => delay(10), { type: 'takeLatest' }];
    const { run, getState } = start({ effects: { work } }, {}, createLoading());
    run('work');
    await pass(5);
    run('work');
    await pass(6);
    expect(getState().loading.global).toBe(true);
    await pass(6);
    expect(getState().loading.global).toBe(false);
  });

  test('both lists at once are refused', () => {
    expect(() => createLoading({ only: ['a'], except: ['b'] })).toThrow('ambiguous');
  });
});
