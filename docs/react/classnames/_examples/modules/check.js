import { expect, logs, requirement, screen } from 'check';

requirement('A plain key finds no rule', () => {
  const lines = screen
    .getAllByText(/cup/)
    .map((row) => getComputedStyle(row).textDecorationLine);
  expect(lines, 'the lines').toEqual([
    'none',
    'line-through',
    'line-through',
  ]);
  expect(logs()[2], 'the bound string').toBe(logs()[1]);
});

const files = {
  'index.jsx': (code) =>
    code.replace('styles.sold', 'styles.slod'),
};

requirement('A misspelt key is undefined', { files }, () => {
  expect(logs()[1], 'the string').toMatch(/ undefined$/);
});
