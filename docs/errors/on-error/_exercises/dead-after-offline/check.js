import {
  expect,
  requirement,
  screen,
  server,
  settled,
  text,
  texts,
  user,
} from 'check';

async function refresh(answer) {
  server.answer('GET /api/queue', { ...answer, delay: 10 });
  await user.click(screen.getByText('Refresh'));
  await settled();
}
const expectNotice = (notice) =>
  expect(texts('[role=alert]'), 'the notices').toEqual([
    notice,
  ]);

requirement('A failed answer shows its status', async () => {
  for (const status of [503, 404]) {
    await refresh({ status });
    expectNotice(`The server answered ${status}`);
  }
});

requirement('No answer shows "No connection"', async () => {
  await refresh({ networkError: true });
  expectNotice('No connection');
});

requirement('Refresh works again afterwards', async () => {
  await refresh({ body: { waiting: 7 } });
  expect(text(), 'the page').toContain('7 callers waiting');
});
