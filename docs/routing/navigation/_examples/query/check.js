import {
  address,
  back,
  expect,
  requirement,
  screen,
  user,
} from 'check';

requirement('Turning the page keeps the role', async () => {
  await user.click(screen.getByText('Next page'));
  await screen.findByText('Role: editor, page 2');
  expect(address(), 'the address').toBe(
    '/#/users?role=editor&page=2',
  );
  await back();
  await screen.findByText('Role: editor, page 1');
});
