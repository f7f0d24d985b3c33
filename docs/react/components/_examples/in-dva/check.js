import {
  expect,
  requirement,
  screen,
  store,
  text,
  user,
} from 'check';

requirement('The count lives in the model', async () => {
  await user.click(screen.getByText('♥ 0'));
  expect(text(), 'the button').toBe('♥ 1');
  expect(store.getState().likes, 'the state').toBe(1);
});
