import {
  expect,
  logs,
  requirement,
  server,
  waitFor,
} from 'check';

requirement('The request outlives the race', async () => {
  await waitFor(() =>
    expect(logs(), 'the console').toContain('too slow'),
  );
  const [request] = server.requests('/api/never');
  expect(request.outcome, 'the request').toBe('pending');
});
