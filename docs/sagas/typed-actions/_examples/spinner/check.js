import {
  expect,
  requirement,
  screen,
  server,
  user,
} from 'check';

const spinners = () =>
  screen.queryAllByRole('progressbar').length;

requirement('The spinner lasts until the success', async () => {
  await user.click(screen.getByText('Admins'));
  expect(spinners(), 'the number of spinners').toBe(1);
  await screen.findByText('Mei Lin');
  expect(spinners(), 'the number of spinners').toBe(0);
});

requirement('A failure ends it too', async () => {
  server.answer('GET /api/users', { status: 500, delay: 20 });
  await user.click(screen.getByText('Editors'));
  await screen.findByText('HTTP 500');
  expect(spinners(), 'the number of spinners').toBe(0);
});
