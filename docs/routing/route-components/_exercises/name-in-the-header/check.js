import {
  address,
  expect,
  navigate,
  requirement,
  screen,
  store,
  text,
  texts,
  user,
  waitFor,
} from 'check';

// The spaces around the slash are the reader's choice.
const header = () =>
  texts('header')
    .join(', ')
    .replace(/ ?\/ ?/, ' / ');

async function reads(path, words) {
  await navigate(`/#${path}`);
  await waitFor(() =>
    expect(header(), `the header at ${path}`).toBe(words),
  );
}

requirement("The header names the page's user", async () => {
  await reads('/users/2', 'Office / Omar Haddad');
  await reads('/users/5/posts', 'Office / Amara Okafor');
  expect(text(), 'the page').toContain('Works in Lagos');
});

requirement('Elsewhere it names nobody', async () => {
  await reads('/users', 'Office');
  await reads('/users/9', 'Office');
  await reads('/orders/2', 'Office');
});

requirement('The name follows the model', async () => {
  await reads('/users/1', 'Office / Mei Lin');
  await store.dispatch({
    type: 'users/rename',
    id: 1,
    name: 'Mei Chen',
  });
  expect(header(), 'the header after a rename').toBe(
    'Office / Mei Chen',
  );
});

requirement('Office leads to the list', async () => {
  await user.click(
    screen.getByRole('link', { name: 'Office' }),
  );
  await screen.findByText('Amara Okafor');
  expect(address(), 'the address').toBe('/#/users');
});
