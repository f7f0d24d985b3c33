import { requirement, tests } from 'check';

function notices(when, from, to) {
  const files = {
    'models/note.js': (code) => code.replace(from, to),
  };
  requirement(`A test fails ${when}`, { files }, () =>
    tests.expectToFail(when),
  );
}

requirement('The tests pass', () => tests.expectToPass());
notices(
  'when the message is lost',
  'error.message',
  'undefined',
);
notices(
  'when finished is not put',
  "yield put({ type: 'finished' });",
  '',
);
