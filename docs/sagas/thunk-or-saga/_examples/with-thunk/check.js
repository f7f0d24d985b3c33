import {
  expect,
  requirement,
  screen,
  settled,
  texts,
  user,
} from 'check';

requirement(
  'The slow page overwrites the chosen one',
  async () => {
    await screen.findByText('Mei Lin');
    await user.click(screen.getByText('2'));
    await user.click(screen.getByText('3'));
    await settled();
    expect(
      texts('[aria-pressed=true]'),
      'the chosen page',
    ).toEqual(['3']);
    expect(texts('li')[0], 'the first user').toBe(
      'Lucas Meyer',
    );
  },
);
