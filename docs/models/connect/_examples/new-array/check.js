import { expect, logs, requirement, screen, user } from 'check';

requirement('Each key draws the list', async () => {
  const before = logs().length;
  await user.type(screen.getByLabelText('Note'), 'Hi');
  expect(logs().length - before, 'the drawings').toBe(2);
});
