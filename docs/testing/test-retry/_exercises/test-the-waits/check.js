import { expect, requirement, server, tests } from 'check';

function notices(when, from, to) {
  const given = {
    'models/rates.js': (code) => code.replace(from, to),
  };
  requirement(`A test fails ${when}`, { given }, () =>
    tests.expectToFail(when),
  );
}

requirement(
  'The tests pass on the model as it was given',
  { given: { 'models/rates.js': (code) => code } },
  () => tests.expectToPass(),
);

requirement('No test sends a real request', async () => {
  await tests.results();
  expect(
    server.requests().length,
    'the number of real requests',
  ).toBe(0);
});

notices(
  'when seconds are taken for milliseconds',
  'seconds * 1000',
  'seconds',
);
// A var outlives its turn of the loop.
notices(
  'when the first wait is used again',
  'const seconds =',
  'var seconds = seconds ??',
);
notices(
  'when a pause can last over 30 seconds',
  'Math.min(error.retryAfter, 30)',
  'error.retryAfter',
);
