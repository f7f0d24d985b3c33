import {
  expect,
  requirement,
  screen,
  text,
  user,
  waitFor,
} from 'check';

const box = () => screen.getByLabelText('Email');
const invite = () => user.click(screen.getByText('Invite'));

requirement('A refusal shows, and the text stays', async () => {
  await invite();
  await screen.findByRole('alert');
  expect(box().value, 'the box').toBe('omar@example.com');
});

requirement('Another address empties the box', async () => {
  await user.type(box(), '.cn');
  await invite();
  await waitFor(() => expect(box().value, 'the box').toBe(''));
  expect(text(), 'the page').toContain('Invited omar@');
  expect(screen.queryByRole('alert'), 'the notice').toBeNull();
});
