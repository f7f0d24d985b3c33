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
  'when a 404 is tried again',
  'error.status < 500',
  'false',
);
notices(
  'when a 503 is not tried again',
  'error.status < 500',
  'true',
);
notices(
  'when there is a fourth try',
  'attempt <= 3',
  'attempt <= 4',
);
