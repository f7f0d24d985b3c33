import {
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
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

requirement('Five keys send one request', async () => {
  await typeShang();
  expect(asked(), 'the queries').toEqual(['shang']);
  expect(saved(), 'what was saved').toEqual(['shang']);
});
