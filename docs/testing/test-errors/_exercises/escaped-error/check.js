import { requirement, tests } from 'check';

function notices(when, from, to) {
  const given = {
    'models/note.js': (code) => code.replace(from, to),
  };
  requirement(`A test fails ${when}`, { given }, () =>
    tests.expectToFail(when),
  );
}

requirement(
  'The tests pass on the model as it was given',
  { given: { 'models/note.js': (code) => code } },
  () => tests.expectToPass(),
);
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
