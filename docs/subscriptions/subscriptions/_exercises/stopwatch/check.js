import {
  assert,
  createApp,
  expect,
  requirement,
  sleep,
  store,
  waitFor,
} from 'check';
import stopwatch from './models/stopwatch';

const PAUSES = 6;
const ticks = (app) => app.actions('stopwatch/tick').length;

requirement('It ticks every 100 ms', async () => {
  const before = ticks(store);
  const startedAt = performance.now();
  // A busy machine holds these pauses up as much as the ticks,
  // so slowness is judged by their number, not by the clock.
  for (let pause = 0; pause < PAUSES; pause += 1)
    await sleep(100);
  const count = ticks(store) - before;
  const elapsed = Math.round(performance.now() - startedAt);

  assert(
    count >= PAUSES - 1,
    `Too few ticks: ${count} while a 100 ms timer went off ${PAUSES} times.`,
  );
  assert(
    count <= elapsed / 100 + 2,
    `Too many ticks: ${count} in ${elapsed} ms.`,
  );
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
