import { expect, it, vi } from 'vitest';
import { tracedLibraries } from '../fixtures/tracedLibraries';

async function marksOf(events, last: string) {
  const actions = () => events.flatMap((event) => (event.type === 'trace' ? event.actions : []));
  await vi.waitFor(() => expect(actions().map(({ type }) => type)).toContain(last));
  return actions().flatMap(({ type, unheard }) => (unheard ? `${type} ${unheard}` : []));
}

const watcher = (body) => [body, { type: 'watcher' }];
const taking = (pattern) =>
  watcher(function* ({ take }) {
    while (true) yield take(pattern);
  });

it('marks the actions that no model has and no saga takes', async () => {
  const { events, startApp } = tracedLibraries();
  const app = startApp([
    {
      namespace: 'todos',
      state: 0,
      reducers: { keep: (state) => state },
      effects: {
        *load() {},
        refresh: [function* () {}, { type: 'poll', delay: 9 }],
        logger: taking('*'),
        byName: taking('logout'),
        byTest: taking((action) => action.loud),
        helper: watcher(function* ({ throttle }) {
          yield throttle(9, 'scroll', function* () {});
        }),
      },
    },
  ]);
  const types = ['todos/keep', 'todos/load', 'todos/refresh-stop', 'logout', 'scroll', 'scroll', 'scroll'];
  for (const type of [...types, '@@router/OTHER', 'todos/lod']) app._store.dispatch({ type });
  app._store.dispatch({ type: 'shout', loud: true });
  app.unmodel('todos');
  app._store.dispatch({ type: 'todos/load' });
  app._store.dispatch({ type: 'last' });
  expect(await marksOf(events, 'last')).toEqual(['todos/lod models', 'todos/load models', 'last models']);
});

it('says less of a plain store, and nothing of what a middleware keeps', async () => {
  const { events, load } = tracedLibraries();
  const { createStore, applyMiddleware } = load('redux');
  const sagas = load('redux-saga').default();
  const keeper = () => (next) => (action) => action.type === 'KEPT' || next(action);
  const store = createStore((n = 0, { type }) => n + Number(type === 'ADD'), applyMiddleware(keeper, sagas));
  sagas.run(function* () {
    yield load('redux-saga/effects').takeEvery('LOAD', () => {});
  });
  for (const type of ['ADD', 'LOAD', 'KEPT', 'OTHER']) store.dispatch({ type });
  expect(await marksOf(events, 'OTHER')).toEqual(['OTHER plain']);
});
