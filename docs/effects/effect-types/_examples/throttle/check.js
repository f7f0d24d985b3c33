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

requirement('Only the first and the last key run', async () => {
  await typeShang();
  expect(asked(), 'the queries').toEqual(['s', 'shang']);
  expect(saved().at(-1), 'the last save').toBe('shang');
});

const shorter = {
  'models/search.js': (code) => code.replace('1000', '500'),
};

requirement(
  'Throttling cancels nothing',
  { files: shorter },
  async () => {
    server.answer('GET /api/search', { delay: 1400 });
    await typeShang();
    expect(saved(), 'what was saved').toEqual(['shang', 's']);
  },
);
