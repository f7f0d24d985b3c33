import {
  expect,
  requirement,
  screen,
  sleep,
  store,
  user,
  waitFor,
} from 'check';

const ticks = () => store.getState().timer.ticks;

async function startAndStop(count) {
  const atStart = ticks();
  const startedAt = performance.now();
  await user.click(screen.getByText('Start'));
  await waitFor(() =>
    expect(
      ticks() - atStart,
      'the number of ticks after Start',
    ).toBeGreaterThanOrEqual(count),
  );
  const took = Math.round(performance.now() - startedAt);
  await user.click(screen.getByText('Stop'));
  const atStop = ticks();
  await sleep(450);
  expect(
    ticks() - atStop,
    'the number of ticks after Stop',
  ).toBe(0);
  return took;
}

requirement('Stop stops the time', () => startAndStop(2));

requirement('Start carries on, at the same speed', async () => {
  const took = await startAndStop(4);
  const label = 'the milliseconds that four more ticks took';
  expect(took, label).toBeGreaterThan(550);
  expect(took, label).toBeLessThan(1000);
});
