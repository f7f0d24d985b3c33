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
  server.answer('GET /api/products/1', { delay: 2500 });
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
  for (let press = 0; press < 5; press += 1) {
    await user.click(screen.getByText('Send three orders'));
  }
  await settled();
  expect(
    texts('li').length - before,
    'the number of orders listed after five quick presses',
  ).toBe(15);
});
