import { expect, requirement, screen } from 'check';

const transform = (words) =>
  getComputedStyle(screen.getByText(words)).textTransform;

requirement('The tag in the box is upper-case', () => {
  expect(transform('half price'), 'its text-transform').toBe(
    'uppercase',
  );
});

requirement('Nothing else changes', () => {
  expect(
    transform('new harvest'),
    'the text-transform of the other tag',
  ).toBe('none');
  expect(
    transform('Clay teapot'),
    'the text-transform of the box',
  ).toBe('none');
});
