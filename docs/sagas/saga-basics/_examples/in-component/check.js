import {
  expect,
  requirement,
  screen,
  server,
  texts,
  user,
} from 'check';

requirement('Showing the feed again refetches', async () => {
  await screen.findByText(/new checkout/);
  server.answer('GET /api/feed', { delay: 600 });
  await user.click(screen.getByText('Hide the feed'));
  await user.click(screen.getByText('Show the feed'));
  expect(texts('li'), 'the posts').toEqual([]);
  expect(server.requests().length, 'the requests').toBe(2);
});
