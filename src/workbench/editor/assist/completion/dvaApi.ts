import type { Completion } from '@codemirror/autocomplete';

// Each name is shown with the shape of its use, which needs no translation.
const table = (entries: Record<string, string>): Completion[] =>
  Object.entries(entries).map(([label, detail]) => ({ label, detail }));

export const APP_MEMBERS = table({
  model: '(model)',
  router: '(({ history, app }) => element)',
  start: "('#root')",
  use: '(hooks)',
  unmodel: '(namespace)',
  replaceModel: '(model)',
  _store: '{ dispatch, getState, subscribe }',
});

export const STORE_MEMBERS = table({ dispatch: '(action)', getState: '()', subscribe: '(listener)' });

export const MODEL_KEYS = table({
  namespace: "'todos'",
  state: '{ … }',
  reducers: '{ name(state, action) }',
  effects: '{ *name(action, { call, put }) }',
  subscriptions: '{ name({ dispatch, history }) }',
});

export const HOOKS = table({
  onError: '(error, dispatch)',
  onAction: 'middleware',
  onStateChange: '(state)',
  onReducer: '(reducer) => reducer',
  onEffect: '(effect, helpers, model, type) => effect',
  onHmr: '(render)',
  extraReducers: '{ key: reducer }',
  extraEnhancers: '[enhancer]',
});

export const APP_OPTIONS = [
  ...HOOKS,
  ...table({
    history: 'createHashHistory()',
    initialState: '{ namespace: state }',
    namespacePrefixWarning: 'true',
  }),
];

/** Those of redux-saga 0.16: there is no `delay`, `retry`, `debounce` or `putResolve`. */
export const EFFECT_HELPERS = table({
  call: '(fn, ...args)',
  put: '(action)',
  select: '(state => value)',
  take: '(type)',
  all: '([effects])',
  race: '({ name: effect })',
  fork: '(fn, ...args)',
  spawn: '(fn, ...args)',
  join: '(task)',
  cancel: '(task)',
  cancelled: '()',
  apply: '(context, fn, args)',
  cps: '(fn, ...args)',
  takeEvery: '(type, saga)',
  takeLatest: '(type, saga)',
  throttle: '(ms, type, saga)',
  actionChannel: '(type)',
  flush: '(channel)',
  getContext: '(key)',
  setContext: '({ key: value })',
});

export const PUT_MEMBERS = table({ resolve: '(action)' });

export const SUBSCRIPTION_ARGUMENTS = table({ dispatch: '(action)', history: '{ listen, push, location }' });

export const ROUTER_ARGUMENTS = table({ history: '{ listen, push, location }', app: 'dva()' });

const NAVIGATION = table({
  push: '(location)',
  replace: '(location)',
  go: '(steps)',
  goBack: '()',
  goForward: '()',
});

export const ROUTER_REDUX_MEMBERS = [...NAVIGATION, ...table({ ConnectedRouter: '<… history={history}>' })];

export const HISTORY_MEMBERS = [
  ...NAVIGATION,
  ...table({ listen: '((location) => …)', location: '{ pathname, search, hash, state }' }),
];
