import { expect, requirement } from 'check';
import { withLimit } from './limit';

const after = (ms, end) =>
  new Promise((resolve) => setTimeout(resolve, ms)).then(end);

const outcomeOf = (promise, ms) =>
  withLimit(promise, ms).then(
    (value) => `resolved with ${value}`,
    (error) =>
      error instanceof Error
        ? `rejected with ${error.message}`
        : `rejected with ${error}, which is not an Error`,
  );

requirement('A result in time is passed on', async () => {
  const began = performance.now();
  const quick = after(1500, () => 'tea');
  expect(
    await outcomeOf(quick, 5000),
    'the outcome of 1500 ms with a limit of 5000',
  ).toBe('resolved with tea');
  expect(
    Math.round(performance.now() - began),
    'the milliseconds that it took',
  ).toBeLessThan(1700);
});

requirement('So is an error', async () => {
  const failed = Promise.reject(new Error('Offline'));
  failed.catch(() => {});
  expect(await outcomeOf(failed, 500), 'the outcome').toBe(
    'rejected with Offline',
  );
});

requirement('A late result is too slow', async () => {
  const late = after(300, () => 'tea');
  expect(await outcomeOf(late, 20), 'the outcome').toBe(
    'rejected with Too slow',
  );
});
