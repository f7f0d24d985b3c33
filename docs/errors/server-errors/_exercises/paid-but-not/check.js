import { expect, requirement, server } from 'check';
import request from './utils/request';

function outcome(answer) {
  server.answer('GET /api/order', { ...answer, delay: 10 });
  return request('/api/order').then(
    (data) => ({ data }),
    (error) => ({ thrown: error.message }),
  );
}

requirement('A refusal throws its reason', async () => {
  for (const reason of ['Out of stock', 'Card expired']) {
    const body = { success: false, reason };
    expect(await outcome({ body }), 'the outcome').toEqual({
      thrown: reason,
    });
  }
});

requirement('Other answers are returned', async () => {
  for (const body of [{ success: true }, { id: 7 }]) {
    expect(await outcome({ body }), 'the outcome').toEqual({
      data: body,
    });
  }
});

requirement('A bad status still throws', async () => {
  const result = await outcome({ status: 500 });
  expect(result, 'the outcome').toHaveProperty('thrown');
});
