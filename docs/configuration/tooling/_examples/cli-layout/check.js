import dva from 'dva';
import { expect, requirement, screen, user } from 'check';

requirement('The page shows the mock orders', async () => {
  await user.click(screen.getByText('Load orders'));
  await screen.findByText('Kenji Sato');
});

requirement('A whole module is not a model', () => {
  const register = () =>
    dva().model(require('./src/models/orders'));
  expect(register, 'registering it').toThrow(
    'namespace should be defined',
  );
});
