import { create } from 'dva-core';
import products from './models/products';

const tea = { id: 1, name: 'Green tea', price: 12 };
let store;

beforeEach(() => {
  const app = create();
  app.model(products);
  app.start();
  store = app._store;
  vi.spyOn(globalThis, 'fetch').mockResolvedValue(
    Response.json([tea]),
  );
});

afterEach(() => vi.restoreAllMocks());

test('load stores what the server sent', async () => {
  await store.dispatch({ type: 'products/load' });
  expect(fetch).toHaveBeenCalledWith('/api/products');
  expect(store.getState().products).toEqual([tea]);
});

test('a new store has no products', () => {
  expect(store.getState().products).toEqual([]);
});
