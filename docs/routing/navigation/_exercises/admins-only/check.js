import {
  address,
  expect,
  navigate,
  requirement,
  screen,
  settled,
  store,
  text,
  user,
  waitFor,
} from 'check';

async function visitAs(account) {
  await navigate('/#/');
  await screen.findByText('Team office');
  await store.dispatch({
    type: 'session/become',
    user: account,
  });
  await user.click(screen.getByText('Report'));
  await settled();
}

requirement('A visitor is sent to sign in', async () => {
  await visitAs(null);
  await waitFor(() =>
    expect(address().split('?')[0], 'the address').toBe(
      '/#/sign-in',
    ),
  );
});

requirement('Other roles are told why not', async () => {
  for (const role of ['editor', 'viewer']) {
    await visitAs({ name: 'Sofia', role });
    await screen.findByText(/Admins only/);
    expect(text(), 'the page').not.toContain('14 sign-ins');
    expect(address(), 'the address').toBe('/#/report');
  }
});

requirement('An admin sees the report', async () => {
  await visitAs({ name: 'Kenji', role: 'admin' });
  await screen.findByText('14 sign-ins today');
});
