import {
  expect,
  navigate,
  requirement,
  screen,
  texts,
  user,
} from 'check';

requirement('The path and the query both count', async () => {
  await screen.findByText('Dark mode is in review');
  expect(texts('li').length, "Omar's posts").toBe(2);
  await user.click(screen.getByText('All by Mei'));
  await screen.findByText('A smaller bundle');
});

requirement('A typed address works', async () => {
  await navigate('/#/users/3/search?q=fast');
  await screen.findByText('Search is twice as fast');
});
