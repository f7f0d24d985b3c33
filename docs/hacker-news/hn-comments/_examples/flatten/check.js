import { expect, logs, requirement, waitFor } from 'check';

requirement(
  'Without the recursion, 11 records are left',
  {
    files: {
      'index.js': (code) =>
        code.replace('...flatten(comments)', '...comments'),
    },
  },
  () =>
    waitFor(() => expect(logs()[2], 'the count').toBe('11')),
);
