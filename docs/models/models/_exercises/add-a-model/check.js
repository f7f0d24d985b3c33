import {
  assert,
  expect,
  requirement,
  screen,
  store,
  texts,
  user,
} from 'check';

requirement('The status starts as Available', () => {
  const { status } = store.getState();
  assert(
    status !== undefined,
    'The state has no key “status”. Is a model with that namespace registered?',
  );
  expect(status, 'state.status').toBe('Available');
});

requirement('status/set replaces it', async () => {
  await user.click(screen.getByText('Busy'));
  expect(texts('h3')[0], 'the heading').toBe('Mei Lin: Busy');
  await store.dispatch({
    type: 'status/set',
    payload: 'At lunch',
  });
  expect(store.getState().status, 'state.status').toBe(
    'At lunch',
  );
});
