import { expect, logs, requirement, waitFor } from 'check';

const unchecked = {
  'index.js': (code) =>
    code.replace(/if \(!response[^;]*;\s*}/, ''),
};

requirement(
  'A 404 passes for a todo',
  { files: unchecked },
  () =>
    waitFor(() =>
      expect(logs(), 'the console').toContain(
        'Todo: undefined',
      ),
    ),
);
