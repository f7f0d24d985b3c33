import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';

requirement('The parent has the last word', async () => {
  await user.click(screen.getByText('Fewer'));
  await user.click(screen.getByText('Fewer'));
  expect(texts('p'), 'the order').toEqual(['Cups: 1, ¥9']);
  await user.click(screen.getByText('More'));
  expect(texts('p'), 'the order').toEqual(['Cups: 2, ¥18']);
});
