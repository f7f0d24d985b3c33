import {
  assert,
  expect,
  requirement,
  server,
  settled,
  store,
  texts,
} from 'check';
import { selectLowStock } from './selectors';

server.set({ delay: 0 });

const stocks = () =>
  store.getState().products.map(({ stock }) => stock);

async function restock(minimum) {
  await store.dispatch({ type: 'MINIMUM_CHANGED', minimum });
  await store.dispatch({ type: 'RESTOCK_PRESSED' });
  await settled();
}

requirement('The selector finds the low products', () => {
  const low = (minimum) =>
    selectLowStock({ ...store.getState(), minimum }).map(
      ({ name }) => name,
    );
  expect(low(10), 'those below 10').toEqual([
    'Clay teapot',
    'Porcelain cup',
  ]);
  expect(low(1), 'those below 1').toEqual(['Porcelain cup']);
});

requirement('The selector remembers its answer', () => {
  const state = store.getState();
  assert(
    selectLowStock(state) ===
      selectLowStock({ ...state, error: 'Offline' }),
    'selectLowStock made a new array, though only the error had changed.',
  );
});

requirement('The low products are refilled', async () => {
  await restock(10);
  expect(
    server
      .requests('PATCH /api/products/:id')
      .map(({ path, body }) => `${path} ${body?.stock}`)
      .sort(),
    'the paths and the stock sent',
  ).toEqual(['/api/products/2 50', '/api/products/4 50']);
  expect(stocks(), 'the stocks').toEqual([40, 50, 10, 50]);
});

requirement(
  'A failure is shown, and a second try works',
  async () => {
    server.answer('PATCH /api/products/3', { status: 500 });
    await restock(20);
    expect(
      texts('[role=alert]').join(),
      'the message',
    ).toContain('500');
    expect(stocks()[2], 'the stock of trays').toBe(10);
    server.answer('PATCH /api/products/3', {
      body: { id: 3, name: 'Bamboo tray', stock: 48 },
    });
    await restock(20);
    expect(
      stocks(),
      'the stocks when the server answers with 48 trays',
    ).toEqual([40, 50, 48, 50]);
  },
);
