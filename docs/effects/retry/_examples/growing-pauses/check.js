import {
  expect,
  requirement,
  screen,
  server,
  store,
  user,
} from 'check';

const said = () =>
  store.actions('report/say').map((action) => action.text);

requirement(
  'The pauses grow, and the third try works',
  async () => {
    server.set({ delay: 0 });
    await user.click(screen.getByRole('button'));
    await screen.findByText('Here is your report');
    const [first, second, third] = server.requests();
    expect(
      second.startedAt - first.endedAt,
      'the first pause',
    ).toBeGreaterThan(450);
    expect(
      third.startedAt - second.endedAt,
      'the second pause',
    ).toBeGreaterThan(950);
  },
);

requirement(
  'Offline, it pauses twice and gives up',
  async () => {
    server.set({ offline: true });
    await store.dispatch({ type: 'report/load' });
    expect(said().slice(-4), 'the messages').toEqual([
      'Loading…',
      'Trying again in 500 ms…',
      'Trying again in 1000 ms…',
      'Gave up after 3 tries',
    ]);
  },
);
