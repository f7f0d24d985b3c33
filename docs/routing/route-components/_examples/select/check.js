import { requirement, screen, user } from 'check';

requirement('The address chooses the user', async () => {
  await screen.findByText('Omar Haddad, editor');
  await user.click(screen.getByText('Mei'));
  await screen.findByText('Mei Lin, admin');
  await user.click(screen.getByText('User 99'));
  await screen.findByText('No such user');
});

const files = {
  'routes/User.jsx': (code) => code.replace('Number', ''),
};

requirement(
  'A string finds nobody',
  { files, address: '/#/users/2' },
  () => screen.findByText('No such user'),
);
