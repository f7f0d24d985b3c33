import { allow, requirement, tests } from 'check';

allow({ warns: 'Saga exceeded async timeout' });

requirement('The test passes', () => tests.expectToPass());

const model = (from, to) => ({
  files: {
    'models/report.js': (code) => code.replace(from, to),
  },
});

requirement(
  'It notices even pauses',
  model('400 * attempt', '400'),
  () => tests.expectToFail('when the pauses do not grow'),
);

requirement(
  'It notices a last pause',
  model('if (attempt < 3)', ''),
  () => tests.expectToFail('when a pause follows the last try'),
);

requirement(
  'A bare promise hides its length',
  model('call(delay, ', 'delay('),
  () => tests.expectToFail('when the pause is a promise'),
);
