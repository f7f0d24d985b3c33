import { expect, requirement, vi, warnings } from 'check';
import PropTypes from 'prop-types';

const edit = (from, to) => ({
  files: { 'index.js': (code) => code.replace(from, to) },
});

requirement('The warning gives the path', () => {
  expect(warnings(), 'the warnings').toEqual([
    expect.stringContaining('lines[1].count'),
  ]);
});

requirement('A number passes', edit("'1'", '1'), () => {
  expect(warnings(), 'the warnings').toEqual([]);
});

requirement(
  'oneOf lists its values',
  edit("status: 'paid'", "status: 'sent'"),
  () => {
    expect(warnings()[0], 'the warning').toContain(
      '["open","paid"]',
    );
  },
);

requirement('Each validator does as the table says', () => {
  const P = PropTypes;
  const Icon = () => null;
  const cases = [
    [P.string, 'tea', 1],
    [P.bool, true, 'true'],
    [P.func, Icon, 1],
    [P.symbol, Symbol(), 1],
    [P.array, [], {}],
    [P.object, {}, []],
    [P.any.isRequired, 0, null],
    [P.node, ['tea', 1], {}],
    [P.elementType, Icon, 1],
    [P.oneOfType([P.string, P.number]), 1, true],
    [P.objectOf(P.number), { id: 1 }, { id: '1' }],
    [P.exact({ id: P.number }), { id: 1 }, { id: 1, x: 2 }],
  ];
  const error = vi
    .spyOn(console, 'error')
    .mockImplementation(() => {});
  const passes = (validator, value) => {
    error.mockClear();
    P.resetWarningCache();
    P.checkPropTypes(
      { value: validator },
      { value },
      'prop',
      'Row',
    );
    return error.mock.calls.length === 0;
  };
  const results = cases.map(([validator, good, bad]) => [
    passes(validator, good),
    passes(validator, bad),
  ]);
  const elements = [P.element, P.node].map((validator) =>
    passes(validator, <Icon />),
  );
  error.mockRestore();
  expect(elements, 'the results for an element').toEqual([
    false,
    false,
  ]);
  expect(results, 'the results').toEqual(
    cases.map(() => [true, false]),
  );
});
