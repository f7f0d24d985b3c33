import { expect, logs, requirement } from 'check';

requirement(
  'Without exact, every address matches',
  {
    files: {
      'index.js': (code) => code.replace(', exact: true', ''),
    },
  },
  () => {
    expect(logs().at(-1), 'the parameters of /item/103').toBe(
      '{}',
    );
  },
);
