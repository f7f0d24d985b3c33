import {
  expect,
  requirement,
  screen,
  store,
  text,
  waitFor,
} from 'check';

requirement('The clock moves with no click', async () => {
  await screen.findByText('Hangzhou');
  const before = text();
  await waitFor(() =>
    expect(text(), 'the times').not.toBe(before),
  );
  expect(store.actions()[0].type, 'the action').toBe(
    'clock/tick',
  );
});
