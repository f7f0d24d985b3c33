import { expect, requirement, store } from 'check';
import { getTrail } from './trail';

const send = (type) => store.dispatch({ type });

requirement('An action is recorded and passed on', async () => {
  await send('cart/add');
  expect(getTrail(), 'the trail').toEqual(['cart/add']);
  expect(store.getState().cart, 'the cart').toBe(1);
});

requirement(
  'It keeps the last three, without markers',
  async () => {
    await send('cart/add');
    await send('cart/pay');
    expect(getTrail(), 'the trail').toEqual([
      'cart/add',
      'cart/pay',
      'cart/clear',
    ]);
  },
);
