import { expect, requirement, tests } from 'check';

requirement('The tests pass', () => tests.expectToPass());

const files = {
  'models/report.js': (code) => code.replace('return;', ''),
};

requirement(
  'Only the second notices a missing return',
  { files },
  async () => {
    const outcomes = (await tests.results()).map(
      ({ outcome }) => outcome,
    );
    expect(outcomes, 'the outcomes').toEqual([
      'passed',
      'failed',
    ]);
  },
);
