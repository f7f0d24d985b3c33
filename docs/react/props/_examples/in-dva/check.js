import {
  expect,
  requirement,
  screen,
  store,
  texts,
  user,
} from 'check';

requirement('The callback becomes an action', async () => {
  await user.click(screen.getByLabelText('Rate 5'));
  expect(
    store.actions('review/rate').length,
    'the number of actions',
  ).toBe(1);
  expect(texts('h3'), 'the heading').toEqual([
    'Clay teapot: 5 of 5',
  ]);
});
