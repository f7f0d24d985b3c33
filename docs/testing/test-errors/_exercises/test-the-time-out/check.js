import { allow, requirement, tests } from 'check';

allow({ warns: 'Saga exceeded async timeout' });

function notices(when, from, to) {
  const given = {
    'sagas.js': (code) => code.replace(from, to),
  };
  requirement(`A test fails ${when}`, { given }, () =>
    tests.expectToFail(when),
  );
}

requirement(
  'The tests pass on the saga as it was given',
  { given: { 'sagas.js': (code) => code } },
  () => tests.expectToPass(),
);
notices('when EXPIRED is not put', "'EXPIRED'", "'PAID'");
notices('when the wait is ten minutes', '60000', '600000');
notices(
  'when a time-out leaves the channel open',
  'messages.close()',
  'if (payment) messages.close()',
);
