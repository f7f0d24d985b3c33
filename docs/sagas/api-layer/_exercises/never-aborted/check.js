import {
  expect,
  requirement,
  screen,
  server,
  store,
  texts,
  waitFor,
} from 'check';

const search = (q) => store.dispatch({ type: 'TYPED', q });

requirement('A new search aborts the one before', async () => {
  server.answer(
    'GET /api/search',
    { delay: 5000 },
    { delay: 20 },
  );
  await search('s');
  await waitFor(() =>
    expect(
      server.requests().length,
      'the number of requests',
    ).toBe(1),
  );
  await search('shang');
  await waitFor(() =>
    expect(texts('li'), 'the cities').toEqual(['Shanghai']),
  );
  expect(
    server.requests()[0].outcome,
    'the first request',
  ).toBe('aborted');
});

requirement(
  "A failure shows the server's message",
  async () => {
    const body = { message: 'Search is down' };
    server.answer('GET /api/search', {
      status: 500,
      body,
      delay: 20,
    });
    await search('paris');
    await screen.findByText('Search is down');
  },
);
