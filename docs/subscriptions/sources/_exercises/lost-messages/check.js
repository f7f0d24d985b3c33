import {
  expect,
  requirement,
  screen,
  server,
  settled,
  texts,
  user,
} from 'check';

requirement('All three are listed, in order', async () => {
  server.set({ delay: 10 });
  server.answer('GET /api/products/1', { delay: 250 });
  await user.click(screen.getByText('Open the kitchen'));
  await user.click(screen.getByText('Send three orders'));
  await settled();
  expect(texts('li'), 'the orders').toEqual([
    'Green tea',
    'Clay teapot',
    'Bamboo tray',
  ]);
});

requirement('A rush of orders loses none', async () => {
  const before = texts('li').length;
  server.answer('GET /api/products/1', { delay: 250 });
  await user.dblClick(screen.getByText('Send three orders'));
  await settled();
  expect(
    texts('li').length - before,
    'the number of orders listed after two quick presses',
  ).toBe(6);
});
