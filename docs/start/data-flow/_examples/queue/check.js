import {
  expect,
  requirement,
  screen,
  store,
  user,
} from 'check';

requirement('One click makes two actions', async () => {
  await user.click(screen.getByText('Ask the server'));
  await screen.findByText('12 waiting');
  const types = store.actions().map(({ type }) => type);
  expect(types, 'the actions').toEqual([
    'queue/load',
    'queue/save',
  ]);
});
