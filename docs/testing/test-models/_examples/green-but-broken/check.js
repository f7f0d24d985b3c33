import {
  expect,
  requirement,
  screen,
  store,
  tests,
  texts,
  user,
  waitFor,
} from 'check';

requirement('The test passes', () => tests.expectToPass());

requirement('The page stays empty', async () => {
  await user.click(screen.getByText('Load products'));
  await waitFor(() =>
    expect(store.actions('saved').length, 'the puts').toBe(1),
  );
  expect(texts('li'), 'the list').toEqual([]);
});
