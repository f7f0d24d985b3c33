import { expect, requirement } from 'check';

const get = (id) => fetch(`/api/orders/${id}`);

requirement('Each order is found by its id', async () => {
  for (const [id, item] of [
    [1041, 'Clay teapot'],
    [1042, 'Green tea'],
  ]) {
    const response = await get(id);
    expect(response.status, `the status for ${id}`).toBe(200);
    expect(await response.json(), `order ${id}`).toMatchObject({
      id,
      item,
    });
  }
});

requirement('An unknown id gets a 404', async () => {
  const response = await get(7);
  expect(response.status, 'the status').toBe(404);
  const { message } = await response.json();
  expect(message, 'the message').toBe('No such order');
});
