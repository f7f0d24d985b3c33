import {
  errors,
  expect,
  logs,
  requirement,
  server,
  waitFor,
} from 'check';

requirement('The requests go one after the other', async () => {
  await waitFor(() =>
    expect(logs(), 'the console').toEqual(['Mei Lin']),
  );
  const [post, author] = server.requests();
  expect(
    author.startedAt,
    'the second start',
  ).toBeGreaterThanOrEqual(post.endedAt);
});

const noReturn = {
  'index.js': (code) =>
    code.replace('response.json()', '{ $&; }'),
};

requirement('A step must return', { files: noReturn }, () =>
  waitFor(() =>
    expect(errors().join(), 'the error').toContain('undefined'),
  ),
);
