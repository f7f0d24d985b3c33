import { errors, expect, requirement, waitFor } from 'check';

const withoutThunk = {
  'index.js': (code) => code.replace('onAction: thunk', ''),
};

requirement(
  'Without the middleware, a function is refused',
  { files: withoutThunk },
  () =>
    waitFor(() =>
      expect(errors().join(), 'the error').toContain(
        'Actions must be plain objects',
      ),
    ),
);
