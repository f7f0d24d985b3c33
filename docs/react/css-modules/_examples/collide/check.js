import { expect, requirement } from 'check';

const look = (selector) =>
  getComputedStyle(document.querySelector(selector));

requirement('The warning restyles the product', () => {
  expect(look('h3').color, 'the colour').toBe(look('p').color);
  expect(look('h3').textTransform, 'the case').toBe(
    'uppercase',
  );
});
