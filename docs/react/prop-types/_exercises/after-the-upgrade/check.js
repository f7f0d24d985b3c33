import { assert, expect, requirement, texts } from 'check';
import Total from './Total';

requirement('Delivery costs 5 unless it is given', () => {
  expect(texts('p'), 'the totals').toEqual([
    'Total: ¥53',
    'Total: ¥48',
  ]);
});

requirement('The propTypes are still there', () => {
  for (const name of ['price', 'delivery']) {
    assert(
      typeof Total.propTypes?.[name] === 'function',
      `Total.propTypes has no validator for ${name}.`,
    );
  }
});
