import {
  assert,
  expect,
  requirement,
  screen,
  server,
  store,
  user,
  waitFor,
} from 'check';

const opens = async () => {
  await user.click(screen.getByText('Open the shop'));
  await waitFor(
    () =>
      expect(
        store.getState().page,
        'the status of the page',
      ).toBe('ready'),
    { timeout: 9000 },
  );
  const { products, wallet } = store.getState();
  expect(
    products.length,
    'the number of products when it opens',
  ).toBe(4);
  expect(wallet.balance, 'the balance when it opens').toBe(
    1000,
  );
  const [first, second] = server.requests();
  assert(
    second.startedAt < first.endedAt,
    'Expected the two requests to run together.',
  );
  expect(
    Math.round(
      performance.now() -
        Math.max(first.endedAt, second.endedAt),
    ),
    'the milliseconds between the last response and the opening',
  ).toBeLessThan(400);
};

const delays = (products, balance) => ({
  answers: {
    'GET /api/products': { delay: products },
    'GET /api/balance': { delay: balance },
  },
});

requirement(
  'It opens when the balance comes first',
  delays(6500, 50),
  opens,
);

requirement(
  'It opens when the products come first',
  delays(50, 2500),
  opens,
);
