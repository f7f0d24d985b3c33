import {
  expect,
  requirement,
  screen,
  store,
  user,
} from 'check';

requirement('The row is urgent and done', async () => {
  const row = screen.getByText('Write a model');
  await user.click(row);
  expect(store.getState().todos[1].done, 'done').toBe(true);
  expect(row.className, 'the classes').toMatch(/done.*urgent/);
});
