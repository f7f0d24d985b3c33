import { expect, requirement, server } from 'check';
import { saveTodo } from './todos';

function outcomeOf(answer) {
  server.answer('POST /api/todos', { delay: 10, ...answer });
  return saveTodo('Book a room');
}

requirement(
  'An accepted todo is saved',
  { timeout: 20000 },
  async () => {
    expect(
      await outcomeOf({ delay: 12000 }),
      'the result from a slow server',
    ).toBe('Saved');
  },
);

requirement('A refused todo is not', async () => {
  for (const status of [500, 422]) {
    expect(
      await outcomeOf({ status }),
      `the result after HTTP ${status}`,
    ).toBe('Not saved');
  }
});

requirement('Nor is one that never arrives', async () => {
  expect(
    await outcomeOf({ networkError: true }),
    'the result with no network',
  ).toBe('Not saved');
});
