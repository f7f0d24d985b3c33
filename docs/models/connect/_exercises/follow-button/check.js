import {
  expect,
  requirement,
  screen,
  store,
  texts,
  user,
} from 'check';

requirement('Each button shows its own user', () => {
  expect(texts('button'), 'the buttons').toEqual([
    'Follow',
    'Following',
    'Follow',
  ]);
});

requirement('A click changes the state', async () => {
  await user.click(screen.getAllByRole('button')[2]);
  expect(store.getState().following, 'state.following').toEqual(
    [2, 3],
  );
});

requirement(
  'The buttons follow a change made elsewhere',
  async () => {
    await store.dispatch({
      type: 'following/toggle',
      payload: 1,
    });
    expect(texts('button')[0], 'Mei’s button').toBe(
      'Following',
    );
  },
);
