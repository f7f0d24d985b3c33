import {
  expect,
  logs,
  requirement,
  screen,
  texts,
  user,
} from 'check';

requirement('Typing leaves the list alone', async () => {
  const before = logs();
  await user.type(screen.getByLabelText('Note'), 'Hi');
  expect(logs(), 'the console').toEqual(before);
});

requirement('A sale computes and draws once', async () => {
  const before = logs().length;
  await user.click(screen.getByText('Sell a teapot'));
  expect(logs().slice(before), 'the new rows').toEqual([
    'filtering',
    'drawing the list',
  ]);
  expect(texts('li'), 'the list').toEqual([
    'Green tea',
    'Bamboo tray',
  ]);
});
