import {
  address,
  back,
  expect,
  forward,
  requirement,
  screen,
  user,
} from 'check';

requirement('Signing in returns to the page', async () => {
  await user.click(screen.getByText('Orders'));
  const signIn = await screen.findByText('Sign in as Mei');
  expect(address(), 'the address').toBe(
    '/#/sign-in?from=%2Forders',
  );
  await user.click(signIn);
  await screen.findByText('Your orders');
});

requirement('Back skips the sign-in page', async () => {
  await back();
  await screen.findByText('The tea shop');
});

requirement('Signing out leaves the page', async () => {
  await forward();
  await user.click(await screen.findByText('Sign out'));
  await screen.findByText('Sign in as Mei');
});

requirement(
  'A bookmark is guarded too',
  { address: '/#/orders' },
  () => screen.findByText('Sign in as Mei'),
);
