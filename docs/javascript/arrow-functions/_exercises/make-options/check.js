import { expect, requirement } from 'check';
import { toOptions } from './options';

const sofia = { id: 3, name: 'Sofia', active: true };
const kenji = { id: 4, name: 'Kenji', active: false };
const amara = { id: 5, name: 'Amara', active: true };

requirement('A user becomes an option', () => {
  expect(toOptions([sofia]), 'the options').toEqual([
    { value: 3, label: 'Sofia' },
  ]);
});

requirement('Only active users are kept', () => {
  expect(
    toOptions([sofia, kenji, amara]),
    'the options',
  ).toEqual([
    { value: 3, label: 'Sofia' },
    { value: 5, label: 'Amara' },
  ]);
});
