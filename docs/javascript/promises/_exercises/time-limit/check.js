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
  const quick = after(20, () => 'tea');
  expect(await outcomeOf(quick, 2000), 'the outcome').toBe(
    'resolved with tea',
  );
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
