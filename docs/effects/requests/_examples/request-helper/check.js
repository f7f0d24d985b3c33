import { expect, logs, requirement, waitFor } from 'check';

const withoutTheCheck = {
  'utils/request.js': (code) => code.replace(/if \(.*/, ''),
};

requirement(
  'Without the status check, a 404 passes for a todo',
  { files: withoutTheCheck },
  () =>
    waitFor(() =>
      expect(logs(), 'the console').toContain(
        'request: undefined',
      ),
    ),
);
