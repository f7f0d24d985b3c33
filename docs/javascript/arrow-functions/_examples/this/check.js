import { errors, expect, requirement } from 'check';

const arrowMethod = {
  'index.js': (code) =>
    code.replace('function (prices) {', '(prices) => {'),
};

requirement(
  'An arrow method has no shop',
  { files: arrowMethod },
  () => {
    expect(errors().join(), 'the error').toContain('currency');
  },
);
