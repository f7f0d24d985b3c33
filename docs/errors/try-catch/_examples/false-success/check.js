import { expect, logs, requirement, settled } from 'check';

const rethrowing = {
  'index.js': (code) =>
    code.replace('// → failed', 'throw error;'),
};

requirement(
  'Rethrowing keeps the draft',
  { files: rethrowing },
  async () => {
    await settled();
    expect(logs(), 'the logs').toEqual([
      'failed',
      'Your draft is kept',
    ]);
  },
);
