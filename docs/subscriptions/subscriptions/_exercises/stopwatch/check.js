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
const untilTicks = (app, count) =>
  waitFor(() =>
    expect(
      ticks(app),
      'the number of ticks',
    ).toBeGreaterThanOrEqual(count),
  );

requirement('It ticks again and again', () =>
  untilTicks(store, 2),
);

requirement('The ticks are 100 ms apart', async () => {
  const startedAt = performance.now();
  await untilTicks(store, ticks(store) + 4);
  expect(
    Math.round(performance.now() - startedAt),
    'the milliseconds that four ticks took',
  ).toBeGreaterThan(190);
});

requirement('It stops when the model is removed', async () => {
  const app = await createApp(stopwatch);
  await untilTicks(app, 1);
  await app.unmodel('stopwatch');
  const before = ticks(app);
  await sleep(250);
  expect(
    ticks(app) - before,
    'the number of ticks after unmodel',
  ).toBe(0);
});
