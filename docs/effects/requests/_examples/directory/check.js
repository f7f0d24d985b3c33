import {
  expect,
  requirement,
  screen,
  server,
  store,
  text,
  user,
} from 'check';

requirement('The role travels to the query', async () => {
  await user.click(screen.getByText('editor'));
  await screen.findByText('Omar Haddad');
  const [{ query, response }] = server.requests();
  expect(query, 'the query').toEqual({
    role: 'editor',
    page: '1',
  });
  expect(text(), 'the page').toContain(
    `${response.list.length} of ${response.total}`,
  );
});

requirement('Every role has users', async () => {
  for (const role of ['admin', 'viewer']) {
    await store.dispatch({ type: 'users/load', role });
    expect(
      store.getState().users.list[0].role,
      'the role',
    ).toBe(role);
  }
});
