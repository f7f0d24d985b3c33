import {
  expect,
  requirement,
  screen,
  store,
  text,
  user,
} from 'check';

requirement('A row sends its id', async () => {
  await user.click(screen.getAllByText('Remove')[1]);
  expect(store.actions('todos/remove')[0].id, 'the id').toBe(2);
  expect(text(), 'the page').not.toContain('Write a model');
});
