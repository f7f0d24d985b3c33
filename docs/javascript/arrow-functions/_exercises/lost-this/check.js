import { expect, requirement } from 'check';
import { makeBasket } from './basket';

requirement('The prices are added to the total', () => {
  const basket = makeBasket();
  basket.addAll([12, 25]);
  basket.addAll([9]);
  expect(basket.total, 'the total of 12, 25 and 9').toBe(46);
});

requirement('Each basket has its own total', () => {
  const first = makeBasket();
  const second = makeBasket();
  first.addAll([12]);
  second.addAll([48]);
  expect([first.total, second.total], 'the totals').toEqual([
    12, 48,
  ]);
});
