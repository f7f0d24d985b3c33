import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';

requirement('The page dispatches for its list', async () => {
  await user.click((await screen.findAllByText('Remove'))[1]);
  expect(texts('li span'), 'the users').toEqual([
    'Mei Lin',
    'Sofia Rossi',
  ]);
});
