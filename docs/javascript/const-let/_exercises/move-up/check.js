import { expect, requirement } from 'check';
import { moveUp } from './todos';

const todos = () => ['Plan', 'Build', 'Test', 'Ship'];
const move = (state, index) =>
  moveUp(state, { type: 'todos/moveUp', index });

requirement('A todo moves up one place', () => {
  expect(move(todos(), 1), 'the list with Build moved').toEqual(
    ['Build', 'Plan', 'Test', 'Ship'],
  );
  expect(move(todos(), 3), 'the list with Ship moved').toEqual([
    'Plan',
    'Build',
    'Ship',
    'Test',
  ]);
});

requirement('The first todo stays first', () => {
  expect(
    move(todos(), 0),
    'the list after moving index 0',
  ).toEqual(todos());
});

requirement('The old array keeps its order', () => {
  const before = todos();
  move(before, 2);
  expect(before, 'the old array').toEqual(todos());
});
