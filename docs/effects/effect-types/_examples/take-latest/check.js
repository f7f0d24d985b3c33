import {
  createApp,
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
  user,
} from 'check';

async function typeShang() {
  await user.click(screen.getByRole('button'));
  await settled();
}
const asked = () =>
  server.requests().map(({ query }) => query.q);
const saved = () =>
  store
    .actions('search/save')
    .map(({ payload }) => payload.query);

requirement('Five are answered, and one is saved', async () => {
  await typeShang();
  expect(saved(), 'what was saved').toEqual(['shang']);
  expect(asked().length, 'the number of requests').toBe(5);
  for (const { outcome } of server.requests()) {
    expect(outcome, 'a request').toBe('answered');
  }
});

requirement('A cancelled run never settles', async () => {
  const ended = [];
  for (const word of ['berli', 'paris']) {
    store
      .dispatch({ type: 'search/find', text: word })
      .finally(() => ended.push(word));
  }
  await settled();
  expect(ended, 'the settled promises').toEqual(['paris']);
});

requirement('A cancelled write still happens', async () => {
  function* remove({ id }, { call, put }) {
    yield call(fetch, `/api/todos/${id}`, { method: 'DELETE' });
    yield put({ type: 'removed', id });
  }
  const app = await createApp({
    namespace: 'ids',
    state: [1, 2, 3],
    reducers: {
      removed: (ids, { id }) => ids.filter((old) => old !== id),
    },
    effects: { remove: [remove, { type: 'takeLatest' }] },
  });
  app.dispatch({ type: 'ids/remove', id: 1 });
  await app.dispatch({ type: 'ids/remove', id: 2 });
  const left = await (await fetch('/api/todos')).json();
  expect(
    left.map(({ id }) => id),
    'the rows on the server',
  ).toEqual([3]);
  expect(app.getState().ids, 'the rows in the state').toEqual([
    1, 3,
  ]);
});
