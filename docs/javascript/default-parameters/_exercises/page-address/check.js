import { expect, requirement } from 'check';
import { addressOf } from './address';

requirement('Missing arguments get their defaults', () => {
  expect(addressOf(), 'addressOf()').toBe(
    '/api/users?page=1&pageSize=5',
  );
  expect(addressOf(4), 'addressOf(4)').toBe(
    '/api/users?page=4&pageSize=5',
  );
});

requirement('Given arguments are kept, even 0', () => {
  expect(addressOf(2, 20), 'addressOf(2, 20)').toBe(
    '/api/users?page=2&pageSize=20',
  );
  expect(addressOf(2, 0), 'addressOf(2, 0)').toBe(
    '/api/users?page=2&pageSize=0',
  );
});
