import { expect, logs, requirement, settled } from 'check';

const keeping = {
  'index.js': (code) => code.replace('.none()', '.expanding()'),
};

requirement(
  'A buffer keeps the second order',
  { files: keeping },
  async () => {
    await settled();
    expect(logs(), 'the logs').toEqual(['green tea', 'oolong']);
  },
);
