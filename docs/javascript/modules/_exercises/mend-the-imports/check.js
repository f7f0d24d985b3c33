import { expect, requirement } from 'check';
import { describeTotal } from './models/basket';

requirement('The total includes delivery', () => {
  expect(describeTotal(12), 'describeTotal(12)').toBe(
    'Total: ¥20.00',
  );
});

const files = {
  'utils/money.js': (text) => text.replace('¥', '€'),
  'utils/delivery.js': (text) => text.replace(': 8', ': 5'),
};

requirement('It follows a change in utils', { files }, () => {
  expect(
    describeTotal(12),
    'the total in euros, with a fee of 5',
  ).toBe('Total: €17.00');
});
