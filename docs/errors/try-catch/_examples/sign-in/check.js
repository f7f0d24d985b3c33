import {
  expect,
  requirement,
  screen,
  store,
  user,
} from 'check';

const signIn = () => user.click(screen.getByText('Sign in'));

requirement('A refusal shows under the box', async () => {
  await signIn();
  await screen.findByText('Wrong username or password');
});

requirement('Both attempts start and finish', async () => {
  await user.clear(screen.getByRole('textbox'));
  await user.type(screen.getByRole('textbox'), 'secret');
  await signIn();
  await screen.findByText('Welcome, Mei Lin');
  const names = store
    .actions()
    .map(({ type }) => type.replace('session/', ''));
  expect(names.join(' '), 'the actions').toBe(
    'signIn started refused finished ' +
      'signIn started accepted finished',
  );
});
