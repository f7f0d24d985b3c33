import { expect, requirement, text, warnings } from 'check';

requirement('React 19 ignores the list', () => {
  expect(text(), 'the page').toBe('Total: ¥485');
  expect(warnings(), 'the warnings').toEqual([]);
});
