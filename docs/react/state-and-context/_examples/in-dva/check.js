import { expect, requirement, screen, user } from 'check';

requirement('Only the model outlives the tab', async () => {
  await user.click(screen.getByText('Add a teapot'));
  await user.type(screen.getByLabelText('Gift note'), 'Enjoy');
  await user.click(screen.getByText('Help'));
  await user.click(screen.getByText('Shop'));
  screen.getByText('In the basket: 1');
  expect(
    screen.getByLabelText('Gift note').value,
    'the note',
  ).toBe('');
});
