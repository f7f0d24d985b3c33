import {
  createApp,
  errors,
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
  texts,
  user,
} from 'check';
import notice from './models/notice';
import onError from './utils/onError';

const notices = () => texts('[role=alert]');

async function fail(route, message, action) {
  server.answer(route, {
    status: 500,
    body: { message },
    delay: 0,
  });
  store.dispatch(action);
  await settled();
}

requirement('A failed delete names its product', async () => {
  for (const product of [
    { id: 2, name: 'Clay teapot' },
    { id: 7, name: 'Jasmine pearls' },
  ]) {
    await fail('DELETE /api/products/:id', 'Server error', {
      type: 'products/remove',
      product,
    });
    expect(notices(), 'the notice').toEqual([
      `Could not delete ${product.name}`,
    ]);
  }
});

requirement('Any other effect shows its message', async () => {
  await fail('GET /api/products', 'The catalogue is closed', {
    type: 'products/load',
  });
  expect(notices(), 'the notice').toEqual([
    'The catalogue is closed',
  ]);

  const cart = {
    namespace: 'cart',
    state: null,
    effects: {
      *pay(action, { call }) {
        yield call(() =>
          Promise.reject(new Error('Card declined')),
        );
      },
    },
  };
  const app = await createApp([notice, cart], { onError });
  app.dispatch({ type: 'cart/pay' });
  await settled();
  expect(
    app.getState().notice,
    'the notice when a new effect, cart/pay, fails',
  ).toBe('Card declined');
});

requirement(
  'Failed statistics change nothing on the page',
  async () => {
    await store.dispatch({
      type: 'notice/show',
      text: 'An earlier notice',
    });
    await fail('POST /api/stats', 'Server error', {
      type: 'stats/track',
      event: 'products/load',
    });
    expect(notices(), 'the notice').toEqual([
      'An earlier notice',
    ]);
  },
);

requirement('No rejection is left unhandled', async () => {
  const down = {
    status: 500,
    body: { message: 'Down' },
    delay: 0,
  };
  server.answer('POST /api/stats', down, down);
  server.answer('GET /api/products', down);
  server.answer('DELETE /api/products/:id', down);
  await store.dispatch({
    type: 'products/save',
    list: [{ id: 2, name: 'Clay teapot' }],
  });
  // Clicks, since the page ignores the promise of its dispatch.
  await user.click(screen.getByText('Delete'));
  await user.click(screen.getByText('Load the products'));
  await settled();
  expect(errors(), 'the unhandled errors').toEqual([]);
});
