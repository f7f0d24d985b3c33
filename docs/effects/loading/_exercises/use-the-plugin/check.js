import {
  assert,
  requirement,
  screen,
  server,
  sleep,
  store,
  user,
} from 'check';

const message = () => screen.queryByText('Loading…');

requirement(
  'The message shows during a refresh, and only then',
  async () => {
    assert(
      !message(),
      'Expected no “Loading…” before Refresh is pressed.',
    );
    server.answer('GET /api/feed', { delay: 6500 });
    store.dispatch({ type: 'feed/load' });
    await screen.findByText('Loading…');
    await sleep(6000);
    assert(
      message(),
      'Expected “Loading…” to stay until a slow server has responded.',
    );
    await sleep(600);
    assert(
      !message(),
      'Expected “Loading…” to go when the posts have come.',
    );
  },
);

requirement('A like does not show it', async () => {
  server.answer('PATCH /api/feed/:id', { delay: 60000 });
  await user.click((await screen.findAllByText(/♥/))[0]);
  assert(
    !message(),
    'Expected no “Loading…” while a like is being sent.',
  );
});
