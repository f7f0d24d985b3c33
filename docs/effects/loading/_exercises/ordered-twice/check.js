import {
  expect,
  requirement,
  screen,
  server,
  settled,
  user,
  waitFor,
} from 'check';

const button = () => screen.getByRole('button');
const orders = () => server.requests('POST /api/orders').length;

requirement('A double click places one order', async () => {
  await user.dblClick(button());
  await settled();
  expect(orders(), 'the number of orders').toBe(1);
});

requirement('A later click places another', async () => {
  const before = orders();
  await user.click(button());
  await waitFor(() =>
    expect(orders() - before, 'the number of new orders').toBe(
      1,
    ),
  );
});
