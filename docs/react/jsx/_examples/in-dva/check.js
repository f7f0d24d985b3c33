import { expect, requirement, screen, text, user } from 'check';

requirement('The page follows the count', async () => {
  expect(text(), 'the page').toMatch(/Nothing yet$/);
  const button = screen.getByRole('button');
  for (let count = 0; count < 4; count += 1) {
    await user.click(button);
  }
  expect(text(), 'the page').toMatch(/¥48.*Delivery is free/);
  expect(button.disabled, 'disabled').toBe(true);
});
