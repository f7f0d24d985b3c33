import { requirement, tests } from 'check';

function notices(when, from, to) {
  const files = {
    'models/report.js': (code) => code.replace(from, to),
  };
  requirement(`A test fails ${when}`, { files }, () =>
    tests.expectToFail(when),
  );
}

requirement('The tests pass', () => tests.expectToPass());
notices(
  'when there are only two tries',
  'attempt <= 3',
  'attempt <= 2',
);
notices(
  'when the wrong text is saved',
  "'save', text",
  "'save', text: ''",
);
