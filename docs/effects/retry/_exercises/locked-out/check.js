import {
  expect,
  requirement,
  screen,
  server,
  store,
} from 'check';

async function triesWith(password, ...answers) {
  server.set({ delay: 0 });
  if (answers.length > 0)
    server.answer('POST /api/session', ...answers);
  const before = server.requests().length;
  await store.dispatch({ type: 'session/signIn', password });
  return server.requests().length - before;
}

requirement('A wrong password is sent once', async () => {
  expect(await triesWith('sekret'), 'the number of tries').toBe(
    1,
  );
  screen.getByText('Wrong password');
});

requirement(
  'So is any other request that gets a 4xx',
  async () => {
    expect(
      await triesWith('', { status: 422 }),
      'the number of tries after a 422',
    ).toBe(1);
  },
);

requirement(
  'A 5xx and a network failure are retried',
  { fresh: true },
  async () => {
    const tries = await triesWith(
      'secret',
      { status: 500 },
      { networkError: true },
    );
    expect(
      tries,
      'the number of tries after a 500 and then no answer',
    ).toBe(3);
    screen.getByText('Welcome, Mei');
  },
);
