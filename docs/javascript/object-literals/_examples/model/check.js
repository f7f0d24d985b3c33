import { expect, logs, requirement, waitFor } from 'check';

requirement('The id is the key', () =>
  waitFor(() =>
    expect(logs()[0], 'the row').toMatch(/2'?: 'Omar Haddad'/),
  ),
);

const third = {
  'index.js': (code) => code.replace('id: 2', 'id: 3'),
};

requirement('Another id is another key', { files: third }, () =>
  waitFor(() =>
    expect(logs()[0], 'the row').toMatch(/3'?: 'Sofia Rossi'/),
  ),
);
