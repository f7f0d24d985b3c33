import {
  expect,
  requirement,
  screen,
  server,
  sleep,
  user,
  waitFor,
} from 'check';

const toggle = () => user.click(screen.getByLabelText('Pause'));
const sent = () => server.requests('GET /api/queue').length;

requirement('Paused, it sends no requests', async () => {
  await toggle();
  const before = sent();
  await sleep(6500);
  expect(
    sent() - before,
    'the number of requests while paused',
  ).toBe(0);
});

requirement('Unpaused, it asks again', async () => {
  await toggle();
  const before = sent();
  await waitFor(() =>
    expect(
      sent() - before,
      'the number of new requests',
    ).toBeGreaterThan(0),
  );
});
