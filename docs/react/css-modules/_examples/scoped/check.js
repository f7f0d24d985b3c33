import { expect, logs, requirement, warnings } from 'check';

const look = (selector) =>
  getComputedStyle(document.querySelector(selector));

requirement('Each title has a name of its own', () => {
  expect(logs(), 'the names').toEqual([
    expect.stringContaining('Product__title___'),
    expect.stringContaining('Warning__title___'),
  ]);
  expect(look('h3').textTransform, 'the case').toBe('none');
  expect(look('h3').color, 'the colour').not.toBe(
    look('body').color,
  );
});

for (const name of ['"title"', '{styles.titel}']) {
  const files = {
    'Product.jsx': (code) =>
      code.replace('{styles.title}', name),
  };
  requirement(`${name} gives no style`, { files }, () => {
    expect(look('h3').color, 'the colour').toBe(
      look('body').color,
    );
    expect(warnings(), 'the warnings').toEqual([]);
  });
}

const files = { 'Warning.css': 'h3 { font-style: italic; }' };

requirement(
  'A bare tag reaches the whole page',
  { files },
  () => {
    expect(look('h3').fontStyle, 'the style').toBe('italic');
  },
);
