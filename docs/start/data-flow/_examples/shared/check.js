import {
  expect,
  requirement,
  screen,
  store,
  texts,
  user,
} from 'check';

requirement('The heading follows both products', async () => {
  await user.click(screen.getByText(/Green tea/));
  await user.click(screen.getByText(/Clay teapot/));
  expect(texts('h2')[0], 'the heading').toBe(
    '2 in the basket, ¥60',
  );
  expect(store.actions().length, 'the number of actions').toBe(
    2,
  );
});
