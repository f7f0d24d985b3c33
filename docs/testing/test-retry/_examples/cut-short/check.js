import { requirement, tests } from 'check';

requirement('The false claim passes', () =>
  tests.expectToPass(),
);

const files = {
  'report.test.js': (code) =>
    code.replace(
      'effects.call(delay, 400)',
      'matchers.call.fn(delay)',
    ),
};

requirement(
  'With both pauses provided, it fails',
  { files },
  () => tests.expectToFail('when the effect gives up'),
);
