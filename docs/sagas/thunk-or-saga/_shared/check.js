import {
  expect,
  requirement,
  screen,
  settled,
  texts,
  user,
} from 'check';

requirement('The latest page wins', async () => {
  await screen.findByText('Mei Lin');
  await user.click(screen.getByText('2'));
  await user.click(screen.getByText('3'));
  await settled();
  expect(
    texts('[aria-pressed=true]'),
    'the chosen page',
  ).toEqual(['3']);
  expect(
    document.querySelector('li').value,
    'the number of the first user',
  ).toBe(11);
});
