import { expect, logs, requirement, settled } from 'check';

const silent = {
  'index.js': (code) => code.replace('throw error;', ''),
};

requirement(
  'Without the throw, the failure is gone',
  { files: silent },
  async () => {
    await settled();
    expect(logs(), 'the logs').toEqual(['Mei Lin']);
  },
);
