import { assert, expect, requirement } from 'check';
import * as delivery from './delivery';

requirement('The default export gives the fee', () => {
  expect(
    typeof delivery.default,
    'the type of the default export',
  ).toBe('function');
  expect(delivery.default(12), 'the fee for ¥12').toBe(8);
});

requirement('The named exports are there', () => {
  expect(delivery.FREE_FROM, 'FREE_FROM').toBe(50);
  expect(delivery.isFree?.(60), 'isFree(60)').toBe(true);
});

requirement('FEE stays private', () => {
  assert(
    !('FEE' in delivery),
    'FEE is exported, but no other file needs it.',
  );
});
