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

async function startAndStop() {
  const atStart = ticks();
  await user.click(screen.getByText('Start'));
  await waitFor(() =>
    expect(
      ticks() - atStart,
      'the number of ticks after Start',
    ).toBeGreaterThan(1),
  );
  await user.click(screen.getByText('Stop'));
  const atStop = ticks();
  await sleep(450);
  expect(
    ticks() - atStop,
    'the number of ticks after Stop',
  ).toBe(0);
}

requirement('Stop stops the time', startAndStop);

requirement('It starts and stops a second time', startAndStop);
