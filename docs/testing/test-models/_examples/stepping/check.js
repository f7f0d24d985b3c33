import { expect, requirement, server, tests } from 'check';

requirement('The test passes with no request', async () => {
  await tests.expectToPass();
  expect(server.requests(), 'the requests').toEqual([]);
});

const files = {
  'models/users.js': (code) => code.replace('page + 1', 'page'),
};

requirement('It notices the wrong page', { files }, () =>
  tests.expectToFail('for the wrong page'),
);
