import { expect, requirement, screen, text, user } from 'check';

const bold = () =>
  screen
    .getAllByRole('button')
    .filter(
      (size) => getComputedStyle(size).fontWeight === '700',
    )
    .map((size) => text(size));

requirement('Only the chosen size is bold', async () => {
  expect(bold(), 'the bold sizes at first').toEqual(['100 g']);
  await user.click(screen.getByText('250 g'));
  expect(bold(), 'the bold sizes after a press').toEqual([
    '250 g',
  ]);
});
