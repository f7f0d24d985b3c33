import { requirement, tests } from 'check';

function notices(when, from, to) {
  const given = {
    'models/report.js': (code) => code.replace(from, to),
  };
  requirement(`A test fails ${when}`, { given }, () =>
    tests.expectToFail(when),
  );
}

requirement(
  'The tests pass on the model as it was given',
  { given: { 'models/report.js': (code) => code } },
  () => tests.expectToPass(),
);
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
