import {
  expect,
  requirement,
  screen,
  store,
  user,
} from 'check';

requirement('put adds its own namespace', async () => {
  await user.click(screen.getByText('Order'));
  await screen.findByText('Orders placed: 1');
  const types = store.actions().map(({ type }) => type);
  expect(types, 'the actions').toEqual([
    'basket/order',
    'basket/clear',
    'orders/add',
  ]);
});
