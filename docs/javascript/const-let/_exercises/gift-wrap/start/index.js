import { totalOf } from './order';

const prices = [12, 48];
console.log(totalOf(prices, true)); // Should be 65.
console.log(totalOf(prices, false)); // Should be 60.
