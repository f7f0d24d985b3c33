import { assert, expect, requirement } from 'check';
import { makeForm } from './form';

const makeDelivery = () =>
  makeForm('Delivery', ['city', 'street', 'phone']);

requirement('The form has its name', () => {
  expect(makeDelivery().name, 'the name').toBe('Delivery');
});

requirement('errorFor uses the field as the key', () => {
  expect(
    makeDelivery().errorFor?.('city'),
    'the error for city',
  ).toEqual({ city: 'Required' });
});

requirement('steps yields each field', () => {
  const steps = makeDelivery().steps?.();
  assert(steps?.next, 'steps should be a generator method.');
  expect([...steps], 'the yielded values').toEqual([
    'city',
    'street',
    'phone',
  ]);
});
