import {
  allow,
  expect,
  requirement,
  server,
  tests,
} from 'check';

allow({ teaches: 'unhandled-action' });

const model = (from, to) => ({
  files: {
    'models/products.js': (code) => code.replaceAll(from, to),
  },
});

requirement('The tests pass with no request', async () => {
  await tests.expectToPass();
  expect(server.requests(), 'the requests').toEqual([]);
});

requirement(
  'They notice the slip',
  model("'save'", "'saved'"),
  () => tests.expectToFail('when the put misses'),
);

requirement(
  'They survive a renaming',
  model('save', 'loaded'),
  () => tests.expectToPass(),
);
