import { expect, requirement, screen, user } from 'check';

requirement('The class follows the model', async () => {
  const line = screen.getByText(/Order 1042/);
  expect(line.className, 'the class').toContain('__unpaid___');
  await user.click(screen.getByText('Pay'));
  expect(line.className, 'the class').toContain('__paid___');
});
