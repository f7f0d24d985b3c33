import {
  assert,
  expect,
  logs,
  requirement,
  screen,
  texts,
  user,
} from 'check';

const drawings = () =>
  logs().filter((row) => row === 'drawing the report').length;

requirement('Typing does not draw the report', async () => {
  const before = drawings();
  assert(before > 0, 'Keep the console.log in Report.');
  await user.type(screen.getByLabelText('Note'), 'Hi');
  expect(
    drawings() - before,
    'the number of drawings for two keys',
  ).toBe(0);
});

requirement('A sale still updates it', async () => {
  await user.click(screen.getByText('Sell a teapot'));
  expect(texts('p')[0], 'the report').toBe(
    '2 of 4 sold out: Clay teapot, Porcelain cup',
  );
});
