import {
  expect,
  requirement,
  screen,
  store,
  user,
} from 'check';

const press = (name) => user.click(screen.getByText(name));

requirement('Signing out resets both models', async () => {
  await press('Add a teapot');
  await press('Read a message');
  expect(store.getState(), 'the state').toMatchObject({
    cart: 1,
    read: 1,
  });
  await press('Sign out');
  expect(store.getState(), 'the state').toMatchObject({
    cart: 0,
    read: 0,
  });
});
