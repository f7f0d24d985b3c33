import {
  assert,
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
  text,
  texts,
} from 'check';

const ROUTE = 'POST /api/refunds';
const keyOf = ({ headers }) => headers['idempotency-key'];
const offered = () => screen.queryByText('Try again') !== null;
const busy = {
  status: 500,
  body: { message: 'The bank is busy' },
};

server.set({ delay: 0 });

// Gives the one request that the action leads to.
async function run(name, fields) {
  const before = server.requests(ROUTE).length;
  store.dispatch({ type: `refunds/${name}`, ...fields });
  await settled();
  const sent = server.requests(ROUTE).slice(before);
  expect(
    sent.length,
    `the number of requests from ${name}`,
  ).toBe(1);
  return sent[0];
}

requirement(
  'Try again repeats the refund, and it is paid once',
  async () => {
    server.answer(ROUTE, busy);
    const first = await run('send', { amount: 25 });
    assert(keyOf(first), 'The refund was sent with no key.');
    expect(texts('[role=alert]'), 'the message').toEqual([
      'The bank is busy',
    ]);
    // The first of these is paid, but its answer is lost.
    for (let tries = 0; tries < 2; tries += 1) {
      assert(offered(), 'Try again is missing after a 5xx.');
      const next = await run('again');
      assert(
        keyOf(next) === keyOf(first),
        'Try again sent another key, so the server would pay twice.',
      );
    }
    expect(text(), 'the page').toContain('Refunded today: ¥25');
    assert(
      !offered(),
      'Try again is still there after a success.',
    );
  },
);

requirement(
  'A lost connection can be tried again',
  async () => {
    server.answer(ROUTE, { networkError: true });
    await run('send', { amount: 25 });
    assert(
      offered(),
      'Try again is missing when no answer came.',
    );
  },
);

requirement('A 4xx cannot', async () => {
  await run('send', { amount: 480 });
  expect(texts('[role=alert]'), 'the message').toEqual([
    'Ask a manager',
  ]);
  assert(!offered(), 'Try again is offered after a 403.');
  server.answer(ROUTE, {
    status: 400,
    body: { message: 'No such sale' },
  });
  await run('send', { amount: 25 });
  assert(!offered(), 'Try again is offered after a 400.');
});

requirement('Each new refund has a key of its own', () => {
  expect(
    new Set(server.requests(ROUTE).map(keyOf)).size,
    'the number of keys for four refunds',
  ).toBe(4);
});
