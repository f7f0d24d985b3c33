import { requirement, tests } from 'check';

requirement('The test passes', () => tests.expectToPass());

const files = {
  'models/profile.js': (code) =>
    code.replace('error.message', 'error.mesage'),
};

requirement('It notices the typo', { files }, () =>
  tests.expectToFail('for the typo'),
);
