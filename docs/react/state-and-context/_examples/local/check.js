import { expect, requirement, screen, text, user } from 'check';

requirement('Each question has its own state', async () => {
  await user.click(screen.getByText('Returns?'));
  expect(text(), 'the page').toContain('Within a month');
  expect(text(), 'the page').not.toContain('Five days');
});
