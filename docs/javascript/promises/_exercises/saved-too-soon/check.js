import { expect, requirement, server } from 'check';
import { saveTodo } from './todos';

function outcomeOf(answer) {
  server.answer('POST /api/todos', { delay: 10, ...answer });
  return saveTodo('Book a room');
}

requirement('An accepted todo is saved', async () => {
  expect(await outcomeOf({}), 'the result').toBe('Saved');
});

requirement('A refused todo is not', async () => {
  expect(
    await outcomeOf({ status: 500 }),
    'the result after HTTP 500',
  ).toBe('Not saved');
});

requirement('Nor is one that never arrives', async () => {
  expect(
    await outcomeOf({ networkError: true }),
    'the result with no network',
  ).toBe('Not saved');
});
