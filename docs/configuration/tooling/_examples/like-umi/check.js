import {
  expect,
  requirement,
  screen,
  store,
  user,
} from 'check';

requirement('The model is named after its file', async () => {
  expect(
    Object.keys(store.getState()).sort(),
    'the slices',
  ).toEqual(['@@dva', 'loading', 'stock']);
  await user.click(await screen.findByText('Count the stock'));
  await screen.findByText('Green tea: 40');
});
