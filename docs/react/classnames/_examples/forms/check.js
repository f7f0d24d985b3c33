import { expect, logs, requirement } from 'check';

const files = {
  'index.js': (code) => code.replace('stock = 0', 'stock = 5'),
};

requirement('Stock changes two lines', { files }, () => {
  expect(logs()[1], 'the second line').toBe('card ready');
  expect(logs()[2], 'the third line').toMatch(/^('')?$/);
});
