import { expect, requirement, server, waitFor } from 'check';

const asked = () =>
  server
    .requests()
    .map(({ query, status }) => `${query.page}: ${status}`);

requirement('A missing page is page 1', () =>
  waitFor(() =>
    expect(asked(), 'the requests').toEqual([
      '1: 200',
      '2: 200',
    ]),
  ),
);

const noDefault = {
  'services/users.js': (code) => code.replace(' = 1', ''),
};

requirement('It needs the default', { files: noDefault }, () =>
  waitFor(() =>
    expect(asked()[0], 'the first request').toBe(
      'undefined: 400',
    ),
  ),
);
