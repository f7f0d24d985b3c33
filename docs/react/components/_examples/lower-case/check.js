import { expect, requirement, text } from 'check';

requirement('The badge is missing', () => {
  expect(text(), 'the page').toBe('Porcelain cup');
});

const files = {
  'index.jsx': (code) => code.replaceAll('badge', 'Badge'),
};

requirement(
  'A capital letter brings it back',
  { files },
  () => {
    expect(text(), 'the page').toBe('Porcelain cup Sold out');
  },
);
