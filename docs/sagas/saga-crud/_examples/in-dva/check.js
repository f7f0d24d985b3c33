import {
  expect,
  requirement,
  screen,
  store,
  user,
} from 'check';

const save = () => user.click(screen.getByText('Save'));

requirement('The form follows the promise', async () => {
  await user.type(screen.getByLabelText('Price'), '8');
  await save();
  await screen.findByText(/needs a name/);
  for (const name of ['START_SUBMIT', 'STOP_SUBMIT']) {
    expect(
      store.actions(`@@redux-form/${name}`).length,
      name,
    ).toBe(1);
  }
});

requirement('A product is added', async () => {
  await user.type(screen.getByLabelText('Name'), 'Tin');
  await save();
  await screen.findByText('Added Tin, ¥8');
});
