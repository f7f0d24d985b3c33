import {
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
  server.answer('POST /api/stats', down);
  server.answer('GET /api/products', down);
  // A click, since the page ignores the promise of its dispatch.
  await user.click(
    screen.getByRole('button', { name: 'Load the products' }),
  );
  await settled();
  expect(errors(), 'the unhandled errors').toEqual([]);
});
