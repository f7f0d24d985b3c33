import {
  expect,
  requirement,
  screen,
  texts,
  user,
  waitFor,
} from 'check';

async function reportFromOrders() {
  await user.click(screen.getByText('Orders'));
  await waitFor(() =>
    expect(texts('.active'), 'the active link').toEqual([
      'Orders',
    ]),
  );
  await user.click(screen.getByText('Report a problem'));
}

requirement('The state follows the address', async () => {
  await reportFromOrders();
  await screen.findByText('Problem noted on /orders');
});

const files = {
  'router.jsx': (code) =>
    code
      .replace('NavLink,', 'NavLink, Router,')
      .replace(/(<\/?)Connected/g, '$1'),
};

requirement(
  'Under Router it stays behind',
  { files, address: '/#/users' },
  async () => {
    await reportFromOrders();
    await screen.findByText('Problem noted on /users');
  },
);
