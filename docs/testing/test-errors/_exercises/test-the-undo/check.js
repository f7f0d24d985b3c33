import { expect, requirement, server, tests } from 'check';

function notices(when, from, to) {
  const given = {
    'models/todos.js': (code) => code.replace(from, to),
  };
  requirement(`A test fails ${when}`, { given }, () =>
    tests.expectToFail(when),
  );
}

requirement(
  'The tests pass on the model as it was given',
  { given: { 'models/todos.js': (code) => code } },
  () => tests.expectToPass(),
);

requirement('No test sends a real request', async () => {
  await tests.results();
  expect(
    server.requests().length,
    'the number of real requests',
  ).toBe(0);
});

const restore = "yield put({ type: 'restore', todo });";
const removed = "yield put({ type: 'removed' });";

notices(
  'when restore has no todo',
  restore,
  "yield put({ type: 'restore' });",
);
notices(
  'when removed follows a failure',
  restore,
  restore + removed,
);
notices(
  'when restore follows a success',
  removed,
  removed + restore,
);
