import { expect, requirement, screen, text, user } from 'check';

requirement('The typed model loads users', async () => {
  await user.click(screen.getByText('Admins'));
  await screen.findByText('Mei Lin');
  expect(text(), 'the page').toMatch(/Showing [1-5] of [1-9]/);
});
