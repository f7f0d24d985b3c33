import { allow, requirement, tests } from 'check';

allow({ warns: 'Saga exceeded async timeout' });

function notices(when, from, to) {
  const files = {
    'sagas.js': (code) => code.replace(from, to),
  };
  requirement(`A test fails ${when}`, { files }, () =>
    tests.expectToFail(when),
  );
}

requirement('The tests pass', () => tests.expectToPass());
notices('when EXPIRED is not put', "'EXPIRED'", "'PAID'");
notices('when the wait is ten minutes', '60000', '600000');
notices(
  'when a time-out leaves the channel open',
  'messages.close()',
  'if (payment) messages.close()',
);
