import { expect, requirement } from 'check';
import { edit } from './actions';

requirement('The action has a type and a payload', () => {
  const action = edit('city', 'Suzhou');
  expect(Object.keys(action).sort(), 'the keys').toEqual([
    'payload',
    'type',
  ]);
  expect(action.type, 'the type').toBe('profile/edit');
});

requirement('The field is the key in the payload', () => {
  expect(
    edit('city', 'Suzhou').payload,
    'the payload for a city',
  ).toEqual({ city: 'Suzhou' });
  expect(
    edit('role', 'admin').payload,
    'the payload for a role',
  ).toEqual({ role: 'admin' });
});
