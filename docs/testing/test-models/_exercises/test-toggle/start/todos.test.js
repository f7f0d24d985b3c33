import todos from './models/todos';

const { toggle } = todos.reducers;

test('toggle ticks a todo', () => {
  const after = toggle([{ id: 1, done: false }], { id: 1 });
  expect(after).toEqual([{ id: 1, done: true }]);
});
