import {
  expect,
  requirement,
  screen,
  server,
  text,
  user,
} from 'check';

async function signIn(button) {
  await user.click(screen.getByText(button));
  const status = text(await screen.findByRole('status'));
  return { status, loads: server.requests().slice(-3) };
}
const READY = 'Mei Lin has 4 permissions and 3 notifications.';

requirement('Together, all start before any ends', async () => {
  const { status, loads } = await signIn('Together');
  expect(status, 'the page').toBe(READY);
  expect(loads[2].startedAt, 'the last start').toBeLessThan(
    loads[1].endedAt,
  );
});

requirement(
  'In order, each starts after the last',
  async () => {
    const { loads } = await signIn('In order');
    for (const at of [1, 2]) {
      expect(
        loads[at].startedAt,
        'a start',
      ).toBeGreaterThanOrEqual(loads[at - 1].endedAt);
    }
  },
);

const plainPuts = {
  'models/session.js': (code) =>
    code.replaceAll('put.resolve', 'put'),
};

requirement(
  'all does not wait for plain puts',
  { files: plainPuts },
  async () => {
    server.answer('GET /api/notifications', { delay: 60000 });
    const { status } = await signIn('Together');
    expect(status, 'the page').toContain('0 notifications');
  },
);
