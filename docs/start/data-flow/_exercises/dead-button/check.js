import {
  expect,
  requirement,
  screen,
  store,
  texts,
  user,
} from 'check';

requirement('Each press adds a like', async () => {
  await user.click(screen.getByText('Like'));
  expect(texts('p')[0], 'the line after one press').toBe(
    '13 likes',
  );
  await user.click(screen.getByText('Like'));
  expect(
    store.getState().likes,
    'the likes in the state after two',
  ).toBe(14);
});
