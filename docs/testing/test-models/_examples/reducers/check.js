import { expect, requirement, tests } from 'check';

requirement('The tests pass', () => tests.expectToPass());

const files = {
  'models/cart.js': (code) =>
    code.replace(
      'return [...items, item];',
      'items.push(item); return items;',
    ),
};

requirement(
  'Only one test notices a push',
  { files },
  async () => {
    const outcomes = (await tests.results()).map(
      ({ outcome }) => outcome,
    );
    expect(outcomes, 'the outcomes').toEqual([
      'passed',
      'failed',
      'passed',
    ]);
  },
);
