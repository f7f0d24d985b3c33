import {
  expect,
  navigate,
  requirement,
  screen,
  store,
  texts,
  user,
  waitFor,
} from 'check';

async function shows(path, names) {
  await navigate(`/#${path}`);
  await waitFor(() =>
    expect(texts('li span'), `the users at ${path}`).toEqual(
      names,
    ),
  );
}

requirement('With no role, everyone is shown', () =>
  shows('/users', ['Mei Lin', 'Omar Haddad', 'Sofia Rossi']),
);

requirement('A role narrows the list', async () => {
  await shows('/users?role=admin', ['Mei Lin']);
  await shows('/users?role=guest', []);
  await shows('/users?page=1&role=admin', ['Mei Lin']);
  await shows('/users?role=editor', [
    'Omar Haddad',
    'Sofia Rossi',
  ]);
});

requirement(
  'Remove takes the user out of the model',
  async () => {
    await user.click(screen.getAllByText('Remove').at(-1));
    const names = store
      .getState()
      .users.map(({ name }) => name);
    expect(names, 'the users in the state').toEqual([
      'Mei Lin',
      'Omar Haddad',
    ]);
  },
);
