import { requirement, screen, user } from 'check';

requirement('The new view keeps the state', async () => {
  await user.click(screen.getByText('Like'));
  await user.click(screen.getByText('Like'));
  await user.click(screen.getByText('Swap the view'));
  await screen.findByText('Fans: 2');
  await user.click(screen.getByText('Like'));
  await screen.findByText('Fans: 3');
});

requirement(
  'Run starts again after a swap',
  { fresh: true },
  () => screen.findByText('Likes: 0'),
);
