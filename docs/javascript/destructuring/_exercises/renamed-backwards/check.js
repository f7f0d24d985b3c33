import { expect, requirement } from 'check';
import { add } from './todos';

requirement('The payload goes at the end', () => {
  const action = { type: 'todos/add', payload: 'Call Omar' };
  expect(add(['Pay rent'], action), 'the list').toEqual([
    'Pay rent',
    'Call Omar',
  ]);
  expect(
    add([], { ...action, payload: 'Buy tea' }),
    'an empty list after adding Buy tea',
  ).toEqual(['Buy tea']);
});
