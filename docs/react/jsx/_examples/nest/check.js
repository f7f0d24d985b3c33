import { expect, requirement, screen } from 'check';

requirement('The fragment adds nothing', async () => {
  const heading = await screen.findByText('Delivery address');
  expect(heading.parentElement.id, 'its parent').toBe('root');
});
