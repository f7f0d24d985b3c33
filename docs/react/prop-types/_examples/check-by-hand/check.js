import { expect, requirement, warnings } from 'check';

requirement('Two props fail', () => {
  expect(warnings(), 'the warnings').toEqual([
    expect.stringContaining('`name` is marked as required'),
    expect.stringContaining('`price` of type `string`'),
  ]);
});

const files = {
  'index.js': (code) =>
    code.replace("{ price: '48'", '{ name: null, price: 48'),
};

requirement('isRequired refuses null', { files }, () => {
  expect(warnings().join(), 'the warning').toContain(
    'its value is `null`',
  );
});
