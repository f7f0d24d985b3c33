import { expect, requirement, text, texts } from 'check';

requirement('Each price has its own props', () => {
  expect(texts('p'), 'the prices').toEqual([
    '¥53 with delivery',
    '€12 with delivery (sale)',
  ]);
});

const files = {
  'index.jsx': (code) => code.replace('{48}', '"48"'),
};

requirement('Quotes pass a string', { files }, () => {
  expect(text(), 'the page').toContain('¥485');
});
