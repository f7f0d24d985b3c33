import {
  expect,
  logs,
  requirement,
  screen,
  store,
  user,
} from 'check';

const save = () => user.click(screen.getByText('Save'));

requirement('Typing goes to the store', async () => {
  await user.type(screen.getByLabelText('Name'), 'Tin');
  expect(
    store.getState().form.product.values,
    'the values',
  ).toEqual({ name: 'Tin' });
});

requirement('Only valid values are submitted', async () => {
  await save();
  screen.getByText('Enter a price above 0');
  expect(logs(), 'the console').toEqual([]);
  await user.type(screen.getByLabelText('Price'), '8');
  await save();
  expect(logs(), 'the console').toEqual([
    "{ name: 'Tin', price: '8' }",
  ]);
});
