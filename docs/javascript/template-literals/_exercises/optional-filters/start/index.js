import { usersAddress } from './users';

const roles = ['admin', 'editor'];
console.log(
  usersAddress({ page: 2, roles: roles, city: 'Suzhou' }),
);

// Should be /api/users?page=1 and no more.
console.log(usersAddress({ page: 1, roles: [] }));
