import { toString } from 'mdast-util-to-string';
import { expect, test } from 'vitest';
import { DIAGNOSIS_IDS } from '../../../protocol/diagnosis';
import { descendants } from '../mdx/parseMdx';
import { dva, isolate, launch, load, newApp, pass, start } from './fixtures/installed';
import { page, section } from './fixtures/pages';

const logged = isolate();
const React = load('react');
const h = React.createElement;
const draw = load('react-dom/server').renderToString;
const createLoading = load('dva-loading');

const reduce = (add, ...plugins) => start({ state: [], reducers: { add } }, {}, ...plugins).run('add');
const effect = (step, app = newApp({ onError() {} })) =>
  launch(app, {
    reducers: { save: (state) => state },
    effects: {
      *load(_, helpers) {
        yield step(helpers);
      },
    },
  }).run('load');
const typed = (type) => start({ effects: { load: [function* () {}, { type }] } });
const getUser = async () => ({});

/** For each message on the page, programs that make the mistakes that its entry describes. */
const PROGRAMS = {
  '[app.model] namespace should be defined': () => newApp().model({ default: { namespace: 'todos' } }),
  '[app.model] namespace should be unique': () => start().app.model({ namespace: 'todos' }),
  '[app.router] router should be function, but got object': () => newApp().router(h('p')),
  '[app.start] router must be registered before app.start()': () => newApp().start(),
  '[app.start] extraReducers is conflict with other reducers': () =>
    start({ namespace: 'loading' }, {}, createLoading()),
  'plugin.use: unknown plugin property: …': () => newApp().use({ onerror() {} }),
  'plugin.use: plugin should be plain object': () => newApp().use(createLoading),
  'app.start: effect type should be takeEvery, takeLatest, throttle, poll or watcher': () =>
    typed('debounce'),
  'app.start: opts.… should be defined if type is …': [() => typed('throttle'), () => typed('poll')],
  'regeneratorRuntime is not defined': () => {
    const { regeneratorRuntime } = globalThis;
    delete globalThis.regeneratorRuntime;
    try {
      typed('takeEvery');
    } finally {
      Object.assign(globalThis, { regeneratorRuntime });
    }
  },
  'app.unmodel is not a function': () => {
    const app = newApp();
    app.unmodel('todos');
  },
  'Please use `require("dva").…` instead of `require("dva/…")`': ['router', 'saga', 'dynamic', 'fetch'].map(
    (name) => () => load(`dva/${name}`),
  ),
  'The slice reducer for key "todos" returned undefined during initialization': () =>
    start({ state: undefined }),
  'When called with an action of type "…", the slice reducer for key "todos" returned undefined': () =>
    reduce(() => {}),
  'Unexpected key "…" found in preloadedState argument passed to createStore': () =>
    start({}, { initialState: { todo: [] } }),
  'An immer producer returned a new value *and* modified its draft': () =>
    reduce((list) => list.push(1), load('dva-immer').default()),
  'Actions must be plain objects': [() => start().dispatch(() => {}), () => start().dispatch(getUser())],
  'dispatch(...).then is not a function': () => {
    const { dispatch } = start();
    dispatch({ type: 'load' }).then(() => {});
  },
  'call: argument [object Promise] is not a function': () => effect(({ call }) => call(getUser())),
  'call: argument fn is undefined': () => effect(({ call }) => call(undefined)),
  'delay is not a function': () => effect(({ delay }) => delay(10)),
  'response.json is not a function': () =>
    effect(({ call }) => {
      const response = call(fetch, '/api/todos');
      return response.json();
    }),
  'dispatch: action should be a plain Object with type': [
    () => effect(({ put }) => put('save')),
    () => effect(({ put }) => put({ payload: 1 })),
    () => effect(({ put }) => put(dva.saga.channel(), { type: 'save' })),
  ],
  '[sagaEffects.put] todos/save should not be prefixed with namespace todos': () =>
    effect(({ put }) => put({ type: 'todos/save' })),
  'uncaught at …': [
    () => effect(() => Promise.reject(new Error('Failed')), newApp()),
    () => effect(({ spawn }) => spawn(() => Promise.reject(new Error('Failed')))),
  ],
  "Cannot read properties of undefined (reading '_dontReject')": () =>
    effect(({ call }) => call(() => Promise.reject())),
  "Cannot destructure property 'key' of 'undefined'": () =>
    start(
      { subscriptions: { setup: (_, report) => report(new Error('Failed')) } },
      { onError: (_error, _dispatch, { key }) => key },
    ),
  '[app.unmodel] subscription should return unlistener function': () =>
    start({ subscriptions: { setup() {} } }).app.unmodel('todos'),
  'Could not find "store" in the context of "Connect(…)"': () => draw(h(dva.connect()(() => null))),
  'You should not use <…> outside a <Router>': ['Link', 'Route', 'Switch'].map(
    (name) => () => draw(h(dva.router[name], { to: '/' })),
  ),
  "Cannot read properties of undefined (reading 'location')": () => draw(h(dva.router.Router)),
  'Element type is invalid: … but got: undefined': () => draw(h(dva.router.IndexRoute)),
  'Objects are not valid as a React child': () => draw(h('p', null, new Error('Failed'))),
  'Each child in a list should have a unique "key" prop': () => draw(h('ul', null, [h('li'), h('li')])),
  'Too many re-renders': () => draw(h(() => h('button', { onClick: React.useState(false)[1](true) }))),
  "Cannot read properties of undefined (reading 'map')": () => {
    const { app } = start({ state: {} });
    app.router(() => h(dva.connect(({ todos }) => todos)(({ list }) => list.map(String))));
    draw(h(app.start()));
  },
  "Cannot read properties of undefined (reading 'effects')": () => {
    const { app } = start();
    app.router(() => h(dva.connect(({ loading }) => loading.effects)(() => null)));
    draw(h(app.start()));
  },
  "Cannot read properties of undefined (reading 'string')": () => React.PropTypes.string,
  'React.createClass is not a function': () => React.createClass({}),
};

/** These need a browser, so tests/browser/reference.spec.ts and diagnoses/errorLines.spec.ts produce them. */
const IN_A_BROWSER = [
  '[app.start] container null not found',
  "Failed to execute 'json' on 'Response': Illegal invocation",
  'destroy is not a function',
];

const entriesOf = (nodes) =>
  nodes.flatMap((node, index) => (node.depth === 4 ? { title: toString(node), body: nodes[index + 1] } : []));

test('every quoted message has a program', () => {
  const quoted = entriesOf(section('troubleshooting', 'By error message')).map(({ title }) => title);
  expect(quoted.sort()).toEqual([...Object.keys(PROGRAMS), ...IN_A_BROWSER].sort());
});

test.each(Object.entries(PROGRAMS))('the libraries say: %s', async (message, programs) => {
  const parts = message.split('…').map((part) => part.replace(/[^\w\s]/g, '\\$&'));
  for (const program of [programs].flat()) {
    logged.length = 0;
    (async () => program())().catch((error) => logged.push(error.message));
    await pass(100);
    expect(logged.join('\n')).toMatch(new RegExp(parts.join('.*')));
  }
});

test('every entry has a mend and a lesson', () => {
  const isLesson = ({ type, url }) => type === 'link' && /^\/(?!reference)[\w-]+\/[\w-]+\/$/.test(url);
  const lacking = entriesOf(page('troubleshooting')).filter(
    ({ body }) => !toString(body).includes('Mend:') || !descendants(body).some(isLesson),
  );
  expect(lacking.map(({ title }) => title)).toEqual([]);
});

test('the page names every diagnosis, and no other', () => {
  const text = page('troubleshooting')
    .map((node) => toString(node))
    .join('\n');
  const named = new Set([...text.matchAll(/Diagnosis:\s([\w-]+)/g)].map(([, id]) => id));
  expect([...named].sort()).toEqual([...DIAGNOSIS_IDS].sort());
});
