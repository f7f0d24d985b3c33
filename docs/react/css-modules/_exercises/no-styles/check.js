import { assert, expect, requirement, screen } from 'check';

const look = (words) =>
  getComputedStyle(screen.getByText(words));

requirement('The offer has its border', () => {
  expect(
    look(/Clay teapot/).borderTopStyle,
    'the style of its border',
  ).toBe('solid');
});

requirement('The old price is struck out', () => {
  expect(
    look('¥60').textDecorationLine,
    'its text-decoration',
  ).toBe('line-through');
});

requirement('The paragraph below stays plain', () => {
  assert(
    look(/Sunday/).borderTopStyle === 'none',
    'The paragraph has a border too, so the plain name “offer” is styled for the whole page. Use the name from styles.',
  );
});
