import {
  expect,
  requirement,
  screen,
  server,
  store,
  user,
} from 'check';

requirement('A failed tick is taken back', async () => {
  const box = screen.getByLabelText('Write a model');
  server.set({ failNext: true });
  await user.click(box);
  await screen.findByRole('alert');
  const marks = store.actions('todos/mark').map((a) => a.done);
  expect(marks, 'the marks').toEqual([true, false]);
  expect(box.checked, 'the tick').toBe(false);
});
