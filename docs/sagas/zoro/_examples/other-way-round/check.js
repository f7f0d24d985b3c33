import { expect, logs, requirement, waitFor } from 'check';

const swapped = {
  'index.js': (code) =>
    code.replace('state, { payload }', '{ payload }, state'),
};

requirement(
  'With the action first, it adds',
  { files: swapped },
  () =>
    waitFor(() =>
      expect(logs().at(-1), 'the last line').toBe(
        '{ total: 48 }',
      ),
    ),
);
