import {
  expect,
  requirement,
  screen,
  server,
  settled,
  user,
} from 'check';

requirement(
  'One poll runs, with a rest between runs',
  async () => {
    await user.dblClick(screen.getByText('Start'));
    await screen.findByText('Callers waiting: 15');
    const [first, second] = server.requests();
    expect(
      second.startedAt - first.endedAt,
      'the rest',
    ).toBeGreaterThan(550);
  },
);

requirement('Stop ends it', async () => {
  await user.click(screen.getByText('Stop'));
  const sent = server.requests().length;
  await settled();
  expect(server.requests().length, 'the requests').toBe(sent);
});
