import {
  assert,
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';
import timer from './models/timer';

const { start, stop } = timer.reducers;
const meeting = { task: 'Meeting', seconds: 600 };
const makeState = (startedAt) => ({
  task: 'Testing',
  startedAt,
  entries: [{ ...meeting }],
});

requirement('start keeps the time of its action', () => {
  expect(
    start(makeState(null), { at: 400 }),
    'the state after a start at 400',
  ).toEqual(makeState(400));
});

requirement('stop adds an entry and turns it off', () => {
  for (const from of [400, 0]) {
    expect(
      stop(makeState(from), { at: 4000 }),
      `the state after running from ${from} to 4000`,
    ).toEqual({
      task: 'Testing',
      startedAt: null,
      entries: [
        meeting,
        { task: 'Testing', seconds: 4000 - from },
      ],
    });
  }
});

requirement('A second press changes nothing', () => {
  for (const on of [makeState(400), makeState(0)]) {
    assert(
      start(on, { at: 500 }) === on,
      `With startedAt at ${on.startedAt}, start should return the state that it was given.`,
    );
  }
  const off = makeState(null);
  assert(
    stop(off, { at: 500 }) === off,
    'With the timer off, stop should return the state that it was given.',
  );
});

requirement('The old state is left alone', () => {
  const off = makeState(null);
  start(off, { at: 400 });
  expect(off, 'the old state after start').toEqual(
    makeState(null),
  );
  const on = makeState(400);
  stop(on, { at: 500 });
  expect(on, 'the old state after stop').toEqual(
    makeState(400),
  );
});

requirement('The buttons add a row', async () => {
  await user.click(screen.getByText('Start'));
  await user.click(screen.getByText('Stop'));
  expect(texts('li').length, 'the number of rows').toBe(2);
});
