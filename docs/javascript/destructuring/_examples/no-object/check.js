import { expect, logs, requirement } from 'check';

const mended = {
  'index.js': (code) => code.replace('{ page = 1 }', '$& = {}'),
};

requirement(
  'A default object mends it',
  { files: mended },
  () => {
    expect(logs(), 'the console').toEqual(['page 1', 'page 1']);
  },
);
