import { expect, requirement, texts } from 'check';

requirement('Each tag has its own props', () => {
  expect(texts('li'), 'the menu').toEqual([
    'Green tea, ¥12',
    'Clay teapot, ¥48',
  ]);
});
