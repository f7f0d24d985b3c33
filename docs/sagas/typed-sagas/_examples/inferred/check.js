import { expect, logs, requirement, waitFor } from 'check';

const withoutStar = {
  'sagas.ts': (code) => code.replace('yield*', 'yield'),
};

requirement(
  'It runs without the star',
  { files: withoutStar },
  () =>
    waitFor(() =>
      expect(logs(), 'the console').toEqual(['Omar Haddad 3']),
    ),
);
