import { expect, logs, requirement, settled } from 'check';

const withCall = {
  'index.js': (code) => code.replaceAll('fork', 'call'),
};

requirement(
  'With call, the second action is missed',
  { files: withCall },
  async () => {
    await settled();
    expect(logs(), 'the console').toEqual(['liked 1']);
  },
);
