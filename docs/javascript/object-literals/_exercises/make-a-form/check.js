import { assert, expect, requirement } from 'check';
import { makeForm } from './form';

const makeDelivery = () =>
  makeForm('Delivery', ['city', 'street', 'phone']);

requirement('The form has its name', () => {
  expect(makeDelivery().name, 'the name').toBe('Delivery');
  expect(
    makeForm('Sign in', []).name,
    'the name of another form',
  ).toBe('Sign in');
});

requirement('errorFor uses the field as the key', () => {
  for (const field of ['city', 'phone']) {
    expect(
      makeDelivery().errorFor?.(field),
      `the error for ${field}`,
    ).toEqual({ [field]: 'Required' });
  }
});

requirement('steps yields each field', () => {
  const steps = makeDelivery().steps?.();
  assert(steps?.next, 'steps should be a generator method.');
  expect([...steps], 'the yielded values').toEqual([
    'city',
    'street',
    'phone',
  ]);
  expect(
    [...makeForm('Sign in', ['email']).steps()],
    'the yielded values of another form',
  ).toEqual(['email']);
});
