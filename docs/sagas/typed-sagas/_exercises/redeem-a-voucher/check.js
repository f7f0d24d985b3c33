import { expect, requirement, server, store } from 'check';

server.set({ delay: 0 });

async function redeem(code) {
  await store.dispatch({
    type: 'basket/redeem',
    payload: code,
  });
  return store.getState().basket;
}

requirement('A fixed amount comes off', async () => {
  const { discount } = await redeem('TEA15');
  expect(discount, 'the discount for TEA15').toBe(15);
  server.answer('GET /api/vouchers', {
    body: { kind: 'amount', yuan: 40 },
  });
  expect(
    (await redeem('GIFT')).discount,
    'the discount for a voucher of ¥40',
  ).toBe(40);
});

requirement(
  'A refusal gives a reason and no discount',
  async () => {
    const { discount, problem } = await redeem('WINTER');
    expect(problem, 'the problem').toBe('No such voucher');
    expect(discount, 'the discount').toBe(0);
    server.answer('GET /api/vouchers', {
      body: { kind: 'refused', reason: 'Already used' },
    });
    expect(
      (await redeem('GIFT')).problem,
      'the problem with a used voucher',
    ).toBe('Already used');
  },
);

requirement('A percentage follows the subtotal', async () => {
  const { discount, problem } = await redeem('SPRING');
  expect(discount, '25% of 120').toBe(30);
  expect(problem, 'the problem').toBe(null);
  await store.dispatch({
    type: 'basket/update',
    payload: { subtotal: 200 },
  });
  server.answer('GET /api/vouchers', {
    body: { kind: 'percentage', percent: 50 },
  });
  expect((await redeem('STAFF')).discount, '50% of 200').toBe(
    100,
  );
});
