import { requirement, screen, user } from 'check';

requirement('The model does not come back', async () => {
  await user.click(screen.getByText('Report'));
  await user.click(await screen.findByText('Remove the model'));
  await user.click(screen.getByText('Home'));
  await screen.findByText('Team office');
  await user.click(screen.getByText('Report'));
  await screen.findByText('The model is missing');
});
