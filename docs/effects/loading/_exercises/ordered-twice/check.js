import {
  assert,
  expect,
  requirement,
  screen,
  server,
  sleep,
  user,
  waitFor,
} from 'check';

const button = () => screen.getByRole('button');
const orders = () => server.requests('POST /api/orders').length;

requirement('A double click places one order', async () => {
  server.answer('POST /api/orders', { delay: 6500 });
  await user.dblClick(button());
  await sleep(6000);
  assert(
    button().disabled,
    'Expected Place order to stay disabled until a slow server has responded.',
  );
  await sleep(600);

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
