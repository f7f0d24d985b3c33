import { expect, requirement, screen, text, user } from 'check';

requirement('The button changes both parts', async () => {
  expect(text(), 'the page').toMatch(/Arrives in 5 days$/);
  await user.click(screen.getByRole('button'));
  expect(text(), 'the page').toMatch(/tomorrow.*¥8 more/);
});
