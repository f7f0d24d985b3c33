import {
  expect,
  requirement,
  screen,
  store,
  user,
} from 'check';

requirement('Load fetches, and save stores', async () => {
  await user.click(screen.getByText('Load products'));
  expect(store.getState().products, 'the state').toEqual([]);
  await screen.findByText('Clay teapot, ¥48');
  const types = store.actions().map(({ type }) => type);
  expect(types, 'the actions').toEqual([
    'products/load',
    'products/save',
  ]);
});
