import {
  expect,
  requirement,
  screen,
  server,
  settled,
  sleep,
  text,
  user,
} from 'check';

async function buy(answer) {
  server.answer('POST /api/orders', answer);
  await user.click(screen.getByText('Buy a teapot'));
  await sleep(answer.delay);
  await settled();
  return text(screen.getByRole('status'));
}

requirement('The first receipt has its number', async () => {
  expect(await buy({ delay: 50 }), 'the receipt').toBe(
    'Your order is number 1042',
  );
});

requirement('So has the next, from a slow server', async () => {
  const body = { id: 1057, item: 'Clay teapot' };
  expect(await buy({ delay: 6500, body }), 'the receipt').toBe(
    'Your order is number 1057',
  );
});
