import { app, describeDiagnosis, effect, sagas } from './cases';

const ONCE = "go('todos/load');";
const SHARED = 'load: (state) => ({ ...state }),';
/** An effect that makes the same request on each of more laps than any that are counted. */
const looping = (end: string, reducers = ''): string =>
  effect(`const response = yield call(() => sleep(1).then(query));\n${end}`, {
    imports: 'const queue = Array(45).fill({});',
    reducers,
    then: "await run('todos/load');",
  });

describeDiagnosis(
  'self-dispatch',
  {
    'a shared name, although the guard ends the run': [
      effect("yield put({ type: 'load' }); // ←", { reducers: SHARED, then: ONCE }),
      'both a reducer and an effect',
    ],
    'a loop through promises': [
      effect("yield call(query);\nyield put({ type: 'load', at: Math.random() }); // ←", { then: ONCE }),
      'keeps putting `todos/load`',
    ],
    'a loop through requests, which the guard never sees': [
      effect(
        "const payload = yield call(() => sleep(5).then(query));\nyield put({ type: 'load', payload }); // ←",
        { reducers: SHARED, then: ONCE },
      ),
      'both a reducer and an effect',
    ],
    'a shared name behind a test of the response': [
      effect(
        "const { list } = yield call(() => sleep(5).then(query));\nif (list) yield put({ type: 'load', list }); // ←",
        { reducers: SHARED, then: ONCE },
      ),
      'both a reducer and an effect',
    ],
    'the same request for ever': [
      effect("yield call(() => sleep(3).then(query));\nyield put({ type: 'load' }); // ←", { then: ONCE }),
      'keeps putting `todos/load`',
    ],
    'a plain saga': [
      sagas(
        "function* root() { yield takeEvery('A', function* () {\nyield put({ type: 'A' }); // ←\n}); }",
        "store.dispatch({ type: 'A' });",
      ),
      'keeps putting `A`',
    ],
  },
  {
    'bounded recursion': effect("if (++laps < 200) yield put({ type: 'load' });", {
      imports: 'let laps = 0;',
      reducers: SHARED,
    }),
    'polling with a pause': effect(
      "yield call(query);\nyield call(sleep, 1);\nif (++laps < 25) yield put.resolve({ type: 'load' });",
      { imports: 'let laps = 0;', reducers: SHARED },
    ),
    'draining a queue': looping("if (queue.shift()) yield put.resolve({ type: 'load' });"),
    'the same under a shared name': looping(
      "if (queue.shift()) yield put.resolve({ type: 'load', response });",
      SHARED,
    ),
    'an early return': looping("if (!queue.shift()) return;\nyield put.resolve({ type: 'load' });"),
    'a type that is chosen': looping("yield put.resolve({ type: queue.shift() ? 'load' : 'save' });"),
    'a loop that a caught error ends': looping(
      "try { queue.shift().id; yield put.resolve({ type: 'load' }); } catch {}",
    ),
    'a generator that is sometimes delegated to': looping(
      "function* again() {\nyield put.resolve({ type: 'load' });\n}\nif (queue.shift()) yield* again();",
    ),
    'paging to the end': effect(
      "const { page = 1 } = action;\nyield call(() => sleep(1).then(query));\nif (page < 25) yield put.resolve({ type: 'load', page: page + 1 });",
    ),
  },
);

const FAILS =
  "*fail(_, { call }) { yield call(sleep, 5); throw new Error('no'); }, *failAtOnce() { throw new Error('no'); }, *work(_, { call }) { yield call(sleep, 5); },";
const waiting = (body: string): string => effect(body, { effects: FAILS, then: `${ONCE} await sleep(20);` });
const start = (type: string): string => `(yield put({ type: '${type}' })).catch(() => {});\n`;

describeDiagnosis(
  'waits-forever',
  {
    'the end of a reducer': [
      waiting("yield put({ type: 'save' });\nyield take('save/@@end'); // ←"),
      '`todos/save` is a reducer',
    ],
    'the end of an effect that fails': [
      waiting(`${start('fail')}yield take('fail/@@end'); // ←`),
      '`todos/fail` failed, and a failed effect puts no `@@end`, so this `take` is still waiting. Use `yield put.resolve(…)`, which throws',
    ],
    'a failure that onError silences, which would strand put.resolve too': [
      effect(`${start('fail')}yield take('fail/@@end'); // ←`, {
        options: 'onError: (error) => error.preventDefault()',
        effects: FAILS,
        then: `${ONCE} await sleep(20);`,
      }),
      'take `preventDefault()` out of `onError`',
    ],
    'the end of one that has already failed': [
      waiting(`${start('failAtOnce')}yield take('failAtOnce/@@end'); // ←`),
      'failed',
    ],
    'one of several ends': [
      waiting(`${start('fail')}${start('work')}yield all([take('work/@@end'), take('fail/@@end')]); // ←`),
      '`todos/fail` failed',
    ],
  },
  {
    'an effect that succeeds, and shares its name with a reducer': effect(
      `${start('work')}yield take('work/@@end');`,
      { effects: FAILS, reducers: 'work: (state) => state,' },
    ),
    'a wait with a way out': waiting(
      `${start('fail')}yield race([take('fail/@@end'), call(sleep, 15)]);\n${start('fail')}yield take(['fail/@@end', 'giveUp']);`,
    ),
    'a watcher of successes': app({
      effects: `${FAILS} w: [function* ({ take }) { while (true) yield take('fail/@@end'); }, { type: 'watcher' }]`,
      then: "await run('todos/fail');",
    }),
  },
);

const THROWS = "yield call(query);\nthrow new Error('no'); // ←";
const CATCHING_PLUGIN = 'onEffect: (saga) => function* (...args) { try { yield saga(...args); } catch {} }';

describeDiagnosis(
  'effects-stopped',
  {
    'a throw with no hook': [
      effect(THROWS, { options: '', then: ONCE }),
      'every effect of `todos` has stopped',
    ],
    'a rejected call': [
      effect("yield call(() => Promise.reject('no'));", { options: '', then: ONCE }),
      'no `onError` hook',
    ],
    'a fork that fails in a model added later': [
      app({
        options: '',
        then: "app.model({ namespace: 'late', state: 0, effects: { *go(_, { fork }) { yield fork(function* () { yield sleep(1); null.x; }); } } }); go('late/go');",
      }),
      '`late/go` threw',
    ],
    'a hook that throws': [
      effect(THROWS, { options: 'onError(error) { throw error; }', then: ONCE }),
      'so did the `onError` hook',
    ],
  },
  {
    'a hook from a plugin': effect(THROWS, { options: '', setup: 'app.use({ onError() {} });' }),
    'an error that the effect catches': effect("try { yield call(() => Promise.reject('no')); } catch {}", {
      options: '',
    }),
    'an error that onEffect catches': effect(THROWS, { options: CATCHING_PLUGIN, then: ONCE }),
  },
);
