import { requirement, screen, server, user } from 'check';

const signIn = () => user.click(screen.getByText('Sign in'));

requirement('A wrong password is explained', async () => {
  await signIn();
  await screen.findByText('Wrong username or password');
});

requirement('Offline, the problem is shown', async () => {
  server.set({ offline: true });
  await signIn();
  await screen.findByText('NETWORK_ERROR');
  server.set({ offline: false });
});

requirement('Later requests are signed', async () => {
  await user.type(screen.getByLabelText('Password'), 'secret');
  await signIn();
  await screen.findByText('Sofia approved your pull request');
});
