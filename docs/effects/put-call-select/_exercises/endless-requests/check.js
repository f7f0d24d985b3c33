import {
  expect,
  requirement,
  screen,
  server,
  sleep,
  user,
} from 'check';

const update = () => user.click(screen.getByText('Update'));

requirement(
  'A press sends one request, and shows the answer',
  async () => {
    server.answer(
      'GET /api/queue',
      {
        body: { waiting: 7 },
      },
      { body: { waiting: 12 }, times: Infinity },
    );
    await update();
    await screen.findByText('7 callers waiting');
    await sleep(1500);
    expect(
      server.requests().length,
      'the number of requests',
    ).toBe(1);
  },
);

requirement('The next press sends one more', async () => {
  await update();
  await screen.findByText('12 callers waiting');
  await sleep(1500);
  expect(
    server.requests().length,
    'the number of requests',
  ).toBe(2);
});
