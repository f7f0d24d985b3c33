import { requirement, tests } from 'check';

function notices(when, from, to) {
  const given = {
    'models/cart.js': (code) => code.replace(from, to),
  };
  requirement(`A test fails ${when}`, { given }, () =>
    tests.expectToFail(when),
  );
}

requirement(
  'The tests pass on the model as it was given',
  { given: { 'models/cart.js': (code) => code } },
  () => tests.expectToPass(),
);
notices(
  'when the charge is wrong',
  'charge, total',
  'charge, total + 1',
);
notices(
  'when the receipt is wrong',
  "'paid', receipt",
  "'paid', receipt: 'other'",
);
notices(
  'when the total is put in place of the receipt',
  "'paid', receipt",
  "'paid', receipt: total",
);
notices(
  'when just enough is refused',
  'total > balance',
  'total >= balance',
);
