import {
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
  text,
  user,
} from 'check';

async function typeShang() {
  await user.click(screen.getByRole('button'));
  await settled();
}
const asked = () =>
  server.requests().map(({ query }) => query.q);
const saved = () =>
  store
    .actions('search/save')
    .map(({ payload }) => payload.query);

requirement(
  'Every run saves, and the oldest wins',
  async () => {
    server.answer('GET /api/search', { delay: 1400 });
    await typeShang();
    expect(asked().length, 'the number of requests').toBe(5);
    expect(saved().length, 'the number of saves').toBe(5);
    expect(text(), 'the page').toContain('Results for “s”');
  },
);
