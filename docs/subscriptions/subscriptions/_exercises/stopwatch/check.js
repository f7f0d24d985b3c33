import {
  createApp,
  expect,
  requirement,
  sleep,
  store,
  waitFor,
} from 'check';
import stopwatch from './models/stopwatch';

const ticks = (app) => app.actions('stopwatch/tick').length;

requirement('It ticks every 100 ms', async () => {
  const before = ticks(store);
  await sleep(2050);
  const count = ticks(store) - before;
  const label = 'the number of ticks in two seconds';
  expect(count, label).toBeGreaterThanOrEqual(19);
  expect(count, label).toBeLessThanOrEqual(21);
});

requirement('It stops when the model is removed', async () => {
  const app = await createApp(stopwatch);
  await waitFor(() =>
    expect(ticks(app), 'the number of ticks').toBeGreaterThan(
      0,
    ),
  );
  await app.unmodel('stopwatch');
  const before = ticks(app);
  await sleep(250);
  expect(
    ticks(app) - before,
    'the number of ticks after unmodel',
  ).toBe(0);
});
