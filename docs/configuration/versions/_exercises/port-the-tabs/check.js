import {
  address,
  expect,
  requirement,
  screen,
  texts,
  user,
  waitFor,
} from 'check';

const heading = (expected) =>
  waitFor(() =>
    expect(texts('h3')[0], 'the heading').toBe(expected),
  );

requirement(
  'Editors puts the role in the address',
  async () => {
    await user.click(screen.getByText('Editors'));
    await waitFor(() =>
      expect(address(), 'the address').toBe(
        '/users?role=editor',
      ),
    );
    await heading('Showing: editor');
  },
);

requirement(
  'The role is read from the address',
  { address: '/users?role=admin' },
  () => heading('Showing: admin'),
);
