import {
  expect,
  requirement,
  screen,
  store,
  user,
} from 'check';

const saved = () => localStorage.getItem('draft') ?? '';

requirement('The copy has the last letter', async () => {
  await user.type(screen.getByLabelText('Your reply'), 'Hello');
  expect(store.getState().draft, 'the draft').toBe('Hello');
  expect(saved(), 'the saved copy').toBe('Hello');
});

requirement('Discard empties the copy too', async () => {
  await user.click(screen.getByText('Discard'));
  expect(saved(), 'the saved copy').toBe('');
});
