import {
  expect,
  requirement,
  screen,
  server,
  settled,
  text,
  texts,
  user,
  waitFor,
} from 'check';

requirement('The feed loads, and refreshes', async () => {
  await settled();
  expect(texts('tr').length, 'the number of posts').toBe(4);
  await user.click(screen.getByText('Refresh'));
  await settled();
  expect(
    server.requests('GET /api/feed').length,
    'the number of requests for the feed',
  ).toBe(2);
});

requirement('Each press of Like adds one', async () => {
  const [like] = await screen.findAllByText(/^Like/);
  for (const label of ['Like (13)', 'Like (14)']) {
    await user.click(like);
    await waitFor(() =>
      expect(text(like), 'the first button').toBe(label),
    );
  }
});
