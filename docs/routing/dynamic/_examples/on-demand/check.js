import {
  expect,
  requirement,
  screen,
  store,
  user,
} from 'check';

requirement('The model arrives with the page', async () => {
  await store.dispatch({ type: 'report/add' });
  expect(store.getState().report, 'the state').toBeUndefined();
  await user.click(screen.getByText('Report'));
  await screen.findByText('14 sign-ins today');
});

requirement('It stays after the page has gone', async () => {
  await user.click(screen.getByText('Add a sign-in'));
  await user.click(screen.getByText('Home'));
  await screen.findByText('Team office');
  await user.click(screen.getByText('Report'));
  await screen.findByText('15 sign-ins today');
});

const files = {
  'routes/Report.jsx': 'await new Promise(() => {});',
};

requirement(
  'LoadingComponent fills the wait',
  { files },
  async () => {
    await user.click(screen.getByText('Report'));
    await screen.findByText('Loading…');
  },
);
