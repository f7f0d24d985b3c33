import todos from './models/todos';

const { toggle } = todos.reducers;

test('toggle ticks a todo', () => {
  const after = toggle([{ id: 1, done: false }], { id: 1 });
  expect(after).toEqual([{ id: 1, done: true }]);
});

test('toggle unticks only the chosen todo', () => {
  const before = [
    { id: 1, done: true },
    { id: 2, done: true },
  ];
  expect(toggle(before, { id: 2 })).toEqual([
    { id: 1, done: true },
    { id: 2, done: false },
  ]);
});
