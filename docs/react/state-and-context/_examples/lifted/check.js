import { expect, requirement, screen, text, user } from 'check';

requirement('Only one answer is open', async () => {
  await user.click(screen.getByText('Delivery time?'));
  expect(text(), 'the page').toContain('Five days');
  await user.click(screen.getByText('Returns?'));
  expect(text(), 'the page').toContain('Within a month');
  expect(text(), 'the page').not.toContain('Five days');
});
