import {
  expect,
  requirement,
  screen,
  store,
  texts,
  user,
} from 'check';

requirement(
  'The page gets deeper and the state stays flat',
  async () => {
    await user.click(screen.getAllByText('Reply')[2]);
    await user.click(screen.getAllByText('Reply')[3]);
    expect(
      texts('article '.repeat(5) + 'b'),
      'the fifth level',
    ).toEqual(['you']);
    expect(
      store.getState().items[5],
      'the first reply',
    ).toEqual({ by: 'you', text: 'Agreed.', kids: [6] });
  },
);
