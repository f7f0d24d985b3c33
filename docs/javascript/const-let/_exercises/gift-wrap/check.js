import { expect, requirement } from 'check';
import { totalOf } from './order';

requirement('The prices are added up', () => {
  expect(
    totalOf([9, 25, 12], false),
    'the total of 9, 25 and 12',
  ).toBe(46);
  expect(totalOf([], false), 'the total of no prices').toBe(0);
});

requirement('A gift costs 5 more', () => {
  expect(
    totalOf([9, 25], true),
    'the total of 9 and 25 as a gift',
  ).toBe(39);
});

requirement('The array is left alone', () => {
  const prices = [9, 25];
  totalOf(prices, true);
  expect(prices, 'the caller’s array').toEqual([9, 25]);
});
