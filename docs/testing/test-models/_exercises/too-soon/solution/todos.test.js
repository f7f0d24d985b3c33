import { create } from 'dva-core';
import todos from './models/todos';

const saved = { id: 4, text: 'Book a room' };
let store;

beforeEach(() => {
  const app = create();
  app.model(todos);
  app.start();
  store = app._store;
});

afterEach(() => vi.restoreAllMocks());

test('add keeps the saved todo', async () => {
  vi.spyOn(globalThis, 'fetch').mockResolvedValue(
    Response.json(saved),
  );
  await store.dispatch({
    type: 'todos/add',
    text: 'Book a room',
  });
  expect(store.getState().todos).toEqual([saved]);
});

test('the list starts empty', () => {
  expect(store.getState().todos).toEqual([]);
});
