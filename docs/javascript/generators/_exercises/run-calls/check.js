import { expect, requirement, vi } from 'check';
import { call, run } from './run';

function* attempt(step) {
  try {
    return yield step;
  } catch (error) {
    return `caught: ${error.message}`;
  }
}

const outcomeOf = (step) =>
  run(attempt(step)).catch(
    (error) => `never caught: ${error.message}`,
  );

requirement('call itself calls nothing', () => {
  const load = vi.fn();
  call(load);
  expect(
    load.mock.calls.length,
    'the number of calls before the runner starts',
  ).toBe(0);
});

requirement('A call is made with its arguments', async () => {
  const total = async (price, count) => price * count;
  const result = await outcomeOf(call(total, 12, 3));
  expect(result, 'the result of the call').toBe(36);
});

requirement('The generator can catch a rejection', async () => {
  const load = () => Promise.reject(new Error('offline'));
  const result = await outcomeOf(call(load));
  expect(result, 'the outcome').toBe('caught: offline');
});

requirement('The generator can catch a throw', async () => {
  const parse = () => {
    throw new Error('bad data');
  };
  const result = await outcomeOf(call(parse));
  expect(result, 'the outcome').toBe('caught: bad data');
});

requirement('A yielded promise still works', async () => {
  const result = await outcomeOf(Promise.resolve('ready'));
  expect(result, 'the result of the promise').toBe('ready');
});

requirement('So does a yield with no value', async () => {
  const result = await outcomeOf(undefined);
  expect(result, 'the result of a bare yield').toBe(undefined);
});
