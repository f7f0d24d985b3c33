import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';

requirement('Each button opens its own page', async () => {
  for (const name of ['2', '1', '3']) {
    await user.click(screen.getByRole('button', { name }));
    expect(
      texts('p')[0],
      `the line after pressing ${name}`,
    ).toBe(`Showing page ${name}`);
  }
});
