import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';

const spend = () => user.click(screen.getByText('Spend ¥48'));

requirement('Both slices answer one action', async () => {
  await spend();
  await spend();
  expect(texts('h3')[0], 'the heading').toBe(
    '¥4 left, 2 bought',
  );
});

requirement('The middleware stops the third', async () => {
  await spend();
  expect(texts('h3')[0], 'the heading').toBe(
    '¥4 left, 2 bought',
  );
});
