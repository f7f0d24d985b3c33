import { navigate, requirement, screen, user } from 'check';

requirement('The parameter follows the address', async () => {
  await screen.findByText('User 2');
  await navigate('/#/users/17');
  await screen.findByText('User 17');
  await user.click(screen.getByText('Add a user'));
  await screen.findByText('Add a colleague');
});

const files = {
  'router.jsx': (code) =>
    code.replace(/(<Route .*)(\s+)(<Route .*)/, '$3$2$1'),
};

requirement('Swapped, :id takes new', { files }, async () => {
  await user.click(screen.getByText('Add a user'));
  await screen.findByText('User new');
});
