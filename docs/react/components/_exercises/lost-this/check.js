import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';

requirement('Each press adds one cup', async () => {
  const button = await screen.findByText('One more');
  await user.click(button);
  expect(texts('p')[0], 'the text after one press').toBe(
    'Cups: 2',
  );
  await user.click(button);
  expect(texts('p')[0], 'the text after two presses').toBe(
    'Cups: 3',
  );
});
