import {
  back,
  expect,
  requirement,
  screen,
  server,
  settled,
  user,
  waitFor,
} from 'check';

const sent = () => server.requests().length;

requirement('A link and Back load; Home does not', async () => {
  await user.click(screen.getByText('Users'));
  await screen.findByText('Mei Lin');
  await user.click(screen.getByText('Home'));
  await settled();
  expect(sent(), 'the requests').toBe(1);
  await back();
  await waitFor(() => expect(sent(), 'the requests').toBe(2));
});

requirement(
  'Opening the app there loads too',
  { address: '/#/users' },
  () => screen.findByText('Mei Lin'),
);
