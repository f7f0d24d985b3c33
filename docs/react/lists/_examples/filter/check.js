import {
  expect,
  requirement,
  screen,
  text,
  texts,
  user,
} from 'check';

requirement('Typing narrows the list', async () => {
  await user.type(screen.getByLabelText('City'), 'sha');
  expect(texts('li'), 'the cities').toEqual([
    'Shanghai',
    'Sharjah',
  ]);
  await user.type(screen.getByLabelText('City'), 'z');
  expect(text(), 'the page').toContain('No city matches.');
});
