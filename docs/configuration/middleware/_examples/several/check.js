import { expect, logs, requirement } from 'check';

const swapped = {
  'index.js': (code) =>
    code.replace('[sign, audit]', '[audit, sign]'),
};

requirement(
  'Swapped, audit sees no name',
  { files: swapped },
  () => {
    expect(logs()[0], 'the first row').toBe('by undefined');
  },
);
