import { expect, requirement, server, waitFor } from 'check';

const sent = () => server.requests()[0];

requirement('The whole text reaches the server', async () => {
  await waitFor(() =>
    expect(sent()?.url, 'the address').toContain(
      '/api/users/1/posts?q=Q%26A',
    ),
  );
  expect(sent().query.q, 'the search').toBe('Q&A');
});

const raw = {
  'services/posts.js': (code) =>
    code.replace('encodeURIComponent(text)', 'text'),
};

requirement('Unencoded, it is cut short', { files: raw }, () =>
  waitFor(() =>
    expect(sent()?.query.q, 'the search').toBe('Q'),
  ),
);
