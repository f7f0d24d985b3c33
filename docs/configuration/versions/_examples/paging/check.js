import {
  address,
  expect,
  requirement,
  screen,
  settled,
  user,
} from 'check';

requirement('query never reaches the address', async () => {
  await user.click(screen.getByText('Next, with query'));
  await settled();
  expect(address(), 'the address').toBe('/users');
});

requirement('search does', async () => {
  await user.click(screen.getByText('Next, with search'));
  await screen.findByText('Users, page 2');
  expect(address(), 'the address').toBe('/users?page=2');
});
