import {
  expect,
  logs,
  requirement,
  screen,
  server,
  texts,
  user,
  waitFor,
} from 'check';

requirement('The blocked effect still deletes', async () => {
  const [first] = await screen.findAllByText('Remove');
  await user.click(first);
  expect(logs(), 'the console').toEqual([
    'Blocked todos/remove',
  ]);
  await waitFor(() =>
    expect(
      server.requests('DELETE /api/todos/1').length,
      'the deletions',
    ).toBe(1),
  );
  await waitFor(() =>
    expect(texts('li').length, 'the number of rows').toBe(2),
  );
});
