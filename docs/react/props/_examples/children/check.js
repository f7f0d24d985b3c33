import { expect, requirement, text, texts } from 'check';

requirement('The contents are in the panel', () => {
  expect(texts('fieldset button'), 'its buttons').toEqual([
    'Change address',
  ]);
});

const files = {
  'index.jsx': (code) => code.replace('{children}', ''),
};

requirement('Without children it is empty', { files }, () => {
  expect(text(), 'the page').toBe('Delivery');
});
