import {
  expect,
  requirement,
  screen,
  server,
  settled,
  text,
  user,
} from 'check';

async function buy(delay) {
  server.answer('POST /api/orders', { delay });
  await user.click(screen.getByText('Buy a teapot'));
  await settled();
  return text(screen.getByRole('status'));
}

requirement('The first receipt has its number', async () => {
  expect(await buy(50), 'the receipt').toBe(
    'Your order is number 1042',
  );
});

requirement('So has the next, from a slow server', async () => {
  expect(await buy(800), 'the receipt').toBe(
    'Your order is number 1043',
  );
});
