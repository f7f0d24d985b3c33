import { expect, logs, requirement } from 'check';

const noSpread = {
  'index.js': (code) =>
    code.replace('...state, ...payload', '...payload'),
};

requirement(
  'Without the spread, the list goes',
  { files: noSpread },
  () => {
    expect(logs(), 'the console').toEqual(['{ page: 2 }']);
  },
);
