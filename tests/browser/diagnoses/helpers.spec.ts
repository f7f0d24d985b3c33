import { app, describeDiagnosis, effect, sagas } from './cases';

const SAVE = "{ type: 'save' }";

describeDiagnosis(
  'missing-yield',
  {
    'a bare put': [effect(`yield call(query);\nput(${SAVE}); // ←`), '`yield put(…)`'],
    'a bare put.resolve, without semicolons': [
      effect(`const a = 1\nput.resolve(${SAVE}) // ←`),
      '`yield put.resolve(…)`',
    ],
    'a call whose result is read': [
      effect("const data = call(query); // ←\nyield put({ type: 'save', payload: data });"),
      '`call(…)`',
    ],
    'a destructured call that then throws': [
      effect('const { list } = call(query); // ←\nlist.length;'),
      '`call(…)`',
    ],
    'a select inside an action': [
      effect("yield put({ type: 'save', payload: select((s) => s.todos) }); // ←"),
      '`select(…)`',
    ],
    'puts in forEach': [effect(`[1, 2].forEach(() => put(${SAVE})); // ←`), '`put(…)`'],
    'a put in a promise callback': [effect(`query().then(() => {\nput(${SAVE}); // ←\n});`), '`put(…)`'],
    'a select at the start of a called generator': [
      effect('yield call(function* () {\nconst state = select(); // ←\nyield call(query, state);\n});'),
      '`select(…)`',
    ],
    'a call that is returned, here and elsewhere': [
      effect('const todo = call(query); // ←\nreturn todo;', {
        imports: 'function first([todo]) { return todo; }',
      }),
      '`call(…)`',
    ],
    'a name that another effect yields': [
      effect("const job = call(query); // ←\nyield put({ type: 'save', payload: job });", {
        effects: '*other(_, { call }) { const job = call(query); yield job; }',
      }),
      '`call(…)`',
    ],
    'a put that then returns': [
      effect(`yield query().then((payload) => put(${SAVE})).catch(console.error); // ←`),
      '`put(…)`',
    ],
    'a put that a timer returns': [effect(`setTimeout(() => put(${SAVE})); // ←`), '`put(…)`'],
    'calls given to Promise.all': [
      effect('const [a] = yield Promise.all([call(query)]); // ←\nconsole.log(a);'),
      '`call(…)`',
    ],
    'calls that are gathered and forgotten': [
      effect('const jobs = [];\nfor (const page of [1, 2]) jobs.push(call(query, page)); // ←'),
      '`call(…)`',
    ],
    'a helper under another name': [effect(`const send = put;\nsend(${SAVE}); // ←`), '`put(…)`'],
    'a generator that a timer runs by hand': [
      effect(`function* step() {\nyield put(${SAVE}); // ←\n}\nsetTimeout(() => [...step()]);`),
      'never reached dva',
    ],
    'one that is stepped with next': [
      effect(`query().then(() => (function* () {\nyield put(${SAVE}); // ←\n})().next());`),
      'never reached dva',
    ],
    'a bare all': [effect('all([call(query), call(query)]); // ←'), '`all(…)`'],
    'a put in an endless watcher': [
      app({
        effects: `w: [function* (fx) { while (true) { yield fx.take('ping');\nfx.put(${SAVE}); // ←\n} }, { type: 'watcher' }]`,
        then: "go('ping');",
      }),
      '`put(…)`',
    ],
    'an async effect': [
      app({ effects: `async load(_, { call, put }) { // ←\nawait call(query);\nawait put(${SAVE}); }` }),
      '`*load`',
    ],
    'a bare put in a plain saga': [sagas("function* root() {\nput({ type: 'HELLO' }); // ←\n}"), '`put(…)`'],
  },
  {
    'effects that are kept and yielded later, or never needed': effect(`
    const later = put(${SAVE});
    const spare = call(query);
    const calls = [1, 2].map((page) => call(query, page));
    yield call(sleep, 1);
    yield later;
    if (action.more) yield spare;
    yield all(calls);`),
    'steps in containers, yielded after a wait': effect(`
    const jobs = {};
    jobs.a = call(query);
    const list = [call(query), call(query)];
    const pushed = [];
    pushed.push(call(query));
    const byName = new Map([['a', call(query)]]);
    const numbered = [call(query)];
    const [first, ...rest] = [call(query), call(query)];
    const nested = { inner: { steps: [call(query)] } };
    const yes = call(query), no = put(${SAVE});
    let late;
    late ??= call(query);
    yield call(sleep, 1);
    yield all(jobs);
    for (const job of list) yield job;
    while (pushed.length) yield pushed.shift();
    yield byName.get('a');
    for (const [, job] of numbered.entries()) yield job;
    yield first;
    yield rest[0];
    yield* nested.inner.steps;
    yield (action.ok ? yes : no);
    yield late || null;`),
    'steps that go through functions and promises': effect(`
    const queue = [];
    const add = (step) => queue.push(step);
    add(call(query));
    const same = (step) => step;
    const kept = same(call(query));
    const next = yield query().then(() => sleep(1)).then(() => { const step = put(${SAVE}); return sleep(1).then(() => step); });
    function* plan() { yield put(${SAVE}); }
    const planned = [...plan()];
    yield call(sleep, 1);
    yield all([...queue, kept, next, ...planned]);`),
    'a step that another saga is handed': effect(
      "yield put.resolve({ type: 'later', step: call(query) });\nyield call(twice, call(query));",
      {
        imports: 'function* twice(step) { yield sleep(1); yield step; yield step; }',
        effects: '*later({ step }, { call }) { yield call(sleep, 1); yield step; }',
      },
    ),
    'branches, nested yields and a race that is won at once': effect(`
    yield all([
      call(query),
      call(query, yield call(query)),
    ]);
    yield race({ first: select(), second: call(query) });
    yield [call(query)];
    yield action.more ? call(query) : put(${SAVE});`),
    'a function that returns an effect': effect(
      `const save = () => {\nreturn put(${SAVE});\n};\nyield save();`,
    ),
    'a test that steps a saga while another is running': sagas(
      "function* save() { yield put({ type: 'A' }); }\nfunction* root() { yield takeEvery('B', save); }",
      "const expected = put({ type: 'A' });\nconsole.log(save().next().value, expected, select());\nstore.dispatch({ type: 'B' });",
    ),
    'typed-redux-saga and redux-saga-test-plan': sagas(
      `import * as typed from 'typed-redux-saga';
      import { expectSaga, testSaga } from 'redux-saga-test-plan';
      function* save() { yield put({ type: 'A' }); }
      function* root() {
        const [one] = yield* typed.all([typed.call(() => 1)]);
        yield* typed.put({ type: 'A', one });
      }`,
      `testSaga(save).next().put({ type: 'A' }).next().isDone();
      await expectSaga(root)
        .provide([[call(fetch), 1]])
        .put({ type: 'A', one: 1 })
        .run();`,
    ),
  },
);

describeDiagnosis(
  'called-too-early',
  {
    'a promise': [effect('yield call(query(1)); // ←'), '`call(query, …)`'],
    'a promise in a variable, with the error caught': [
      effect('const p = query();\ntry { yield call(p); } catch {} // ←'),
      'already been called',
    ],
    'a plain result': [effect('yield call( // ←\nMath.max(1, 2));'), '`call(Math.max, …)`'],
    'a generator given to fork': [
      effect('function* child() {}\nyield fork(child()); // ←'),
      '`fork(child, …)`',
    ],
    'a selector': [effect('const count = (state) => 1;\nyield select(count()); // ←'), '`select(count, …)`'],
    'a worker given to takeEvery': [
      sagas("function* work() {}\nfunction* root() { yield takeEvery('A', work()); } // ←"),
      '`takeEvery`',
    ],
  },
  {
    'a function that makes the function': effect(
      'const make = () => query;\nyield call(make(), query(1));\nyield call([Math, "max"], 1);\nyield query();',
    ),
    'another refusal': effect('const missing = undefined;\nyield call(missing);'),
  },
);

describeDiagnosis(
  'wrong-saga-version',
  {
    'effects of 1.x': [
      app({
        imports: "import { delay, put } from 'redux-saga/effects';",
        effects: `*load() {\nyield delay(1); // ←\nyield put(${SAVE}); }`,
      }),
      'made by redux-saga 1.x',
    ],
    'effects of 0.16 in a 1.x store': [
      sagas("import { effects } from 'dva/saga';\nfunction* root() { yield effects.select(); } // ←"),
      'this store runs 1.x',
    ],
    'delay among the helpers': [app({ effects: '*load(_, { delay }) { yield delay(1); }' }), 'no `delay`'],
    'call(delay), with the error caught': [
      app({ effects: '*load(_, { call, delay }) { try { yield call(delay, 1); } catch {} }' }),
      'no `delay`',
    ],
    'a helper read from the object': [
      app({ effects: `*load(_, fx) {\nyield fx.putResolve(${SAVE}); // ←\n}` }),
      '`put.resolve`',
    ],
    'a renamed helper': [
      app({ effects: '*load(_, { retry: again }) { yield again(3, 1, query); }' }),
      'no `retry`',
    ],
    'an import that dva/saga lacks': [
      effect("yield debounce(1, 'a', query);", { imports: "import { debounce } from 'dva/saga';" }),
      'no `debounce`',
    ],
    'effects.delay of dva/saga': [
      effect('yield effects.delay(1); // ←', { imports: "import { effects } from 'dva/saga';" }),
      'no `delay`',
    ],
  },
  {
    'feature detection': app({
      imports: "import { delay } from 'dva/saga';",
      effects: `*load(_, fx) {
    console.log(typeof fx.delay, 'retry' in fx, ['debounce'].map((name) => fx[name]));
    const { putResolve, retry = () => 1 } = fx;
    if (putResolve) yield putResolve(${SAVE});
    yield retry();
    yield fx.delay ? fx.delay(1) : delay(1); }`,
    }),
    '1.x in a store of its own': sagas(
      'function* root() { yield delay(1); yield all([select()]); yield { type: "A" }; }',
    ),
  },
);
