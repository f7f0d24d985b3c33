import { expect, requirement } from 'check';
import { messageFor } from './message';

const linesFor = (name, count, price) =>
  String(
    messageFor({ customer: { name }, count, price }),
  ).split('\n');

requirement('The first line thanks the customer', () => {
  for (const name of ['Omar Haddad', 'Sofia Rossi']) {
    expect(linesFor(name, 2, 25)[0], 'the first line').toBe(
      `Thank you, ${name}.`,
    );
  }
});

requirement('The second has the count and the total', () => {
  const lines = linesFor('Omar Haddad', 2, 25);
  expect(lines.length, 'the number of lines').toBe(2);
  expect(lines[1], 'the second line').toBe('2 items, ¥50');
});

requirement('One item has no “s”', () => {
  expect(
    linesFor('Sofia Rossi', 1, 48)[1],
    'the second line',
  ).toBe('1 item, ¥48');
});
