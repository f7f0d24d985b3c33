import {
  assert,
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';
import Follow from './Follow';

requirement('Follow is a function component', () => {
  assert(
    !Follow.prototype?.render,
    'Follow still has a render method. Make it a plain function.',
  );
});

requirement('Each button switches by itself', async () => {
  await user.click(await screen.findByText('Follow Omar'));
  expect(
    texts('button'),
    'the buttons after one press',
  ).toEqual(['Follow Mei', 'Unfollow Omar']);
  await user.click(screen.getByText('Unfollow Omar'));
  expect(
    texts('button'),
    'the buttons after two presses',
  ).toEqual(['Follow Mei', 'Follow Omar']);
});
