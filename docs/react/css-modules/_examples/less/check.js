import { expect, requirement } from 'check';

const look = (selector) =>
  getComputedStyle(document.querySelector(selector));

requirement('Nested and global rules apply', () => {
  expect(look('h3').color, 'the colour').not.toBe(
    look('body').color,
  );
  expect(look('button').fontWeight, 'the weight').toBe('700');
});

const files = {
  'Plan.less': (code) => code.replace('12px', '24px'),
};

requirement('One variable sets two sizes', { files }, () => {
  const { padding, borderRadius } = look('section');
  expect([padding, borderRadius], 'the sizes').toEqual([
    '24px',
    '12px',
  ]);
});
