import {
  assert,
  requirement,
  screen,
  server,
  settled,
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
    server.answer('GET /api/feed', { delay: 700 });
    store.dispatch({ type: 'feed/load' });
    await screen.findByText('Loading…');
    await settled();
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
