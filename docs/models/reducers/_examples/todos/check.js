import {
  expect,
  requirement,
  screen,
  store,
  texts,
  user,
} from 'check';

requirement('A todo is added, ticked and removed', async () => {
  const [first] = store.getState().todos;
  await user.click(screen.getByText('Add'));
  await user.click(screen.getByLabelText('Book a room'));
  const { todos } = store.getState();
  expect(todos[1].done, 'the new todo’s done').toBe(true);
  expect(todos[0], 'the other todo').toBe(first);
  await user.click(screen.getAllByText('Remove')[1]);
  expect(texts('label'), 'the list').toEqual(['Buy tea']);
});
