import {
  expect,
  logs,
  requirement,
  screen,
  sleep,
  store,
  user,
  waitFor,
} from 'check';

const press = (name) => user.click(screen.getByText(name));
const ticks = () => store.actions('meter/tick').length;

requirement('Hiding the meter stops nothing', async () => {
  await press('Hide the meter');
  const before = ticks();
  await waitFor(() =>
    expect(ticks(), 'the ticks').toBeGreaterThan(before),
  );
});

requirement('Removing the model stops the ticks', async () => {
  await press('Remove the model');
  const before = ticks();
  await sleep(600);
  expect(ticks(), 'the ticks').toBe(before);
  expect(logs(), 'the logs').toEqual(['started', 'stopped']);
});

requirement('Adding it starts afresh', async () => {
  const before = ticks();
  await press('Add the model');
  expect(logs().at(-1), 'the last log').toBe('started');
  expect(store.getState().meter, 'the fare').toBe(
    13 + ticks() - before,
  );
});
