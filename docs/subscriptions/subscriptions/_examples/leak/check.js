import {
  expect,
  logs,
  requirement,
  settled,
  warnings,
} from 'check';

const mended = {
  'index.js': (code) =>
    code.replace(
      'return timer',
      'return () => clearTimeout(timer)',
    ),
};

requirement(
  'A stop function ends the timer',
  { files: mended },
  async () => {
    await settled();
    expect(logs(), 'the logs').toEqual(['removed']);
    expect(warnings(), 'the warnings').toEqual([]);
  },
);
