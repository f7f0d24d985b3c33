import { expect, logs, requirement, screen, user } from 'check';

requirement('The classes follow the length', async () => {
  const input = screen.getByLabelText('Gift message');
  const count = screen.getByText(/of 15/);
  expect(count.className, 'the classes').toBe('count');
  await user.type(input, 'Happy birth');
  expect(count.className, 'the classes').toBe('count near');
  await user.type(input, 'day, Mei');
  expect(logs().at(-1), 'the classes').toBe('count near over');
});
