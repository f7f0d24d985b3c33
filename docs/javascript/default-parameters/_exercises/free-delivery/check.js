import { expect, requirement } from 'check';
import { totalOf } from './total';

requirement('A given fee is used, even 0', () => {
  expect(totalOf(25, 15), 'totalOf(25, 15)').toBe(40);
  expect(totalOf(25, 0), 'totalOf(25, 0)').toBe(25);
  expect(totalOf(9, 3), 'totalOf(9, 3)').toBe(12);
});

requirement('A missing fee is 8', () => {
  expect(totalOf(25), 'totalOf(25)').toBe(33);
});

requirement('A null fee is 8', () => {
  expect(totalOf(25, null), 'totalOf(25, null)').toBe(33);
});
