import { expect, requirement } from 'check';
import { addRoles, update, withoutPassword } from './users';

const omar = () => ({
  id: 2,
  roles: ['author'],
  password: 'cup',
});

requirement('update lays the changes over the user', () => {
  const changes = { password: 'pot', city: 'Cairo' };
  expect(update(omar(), changes), 'the new user').toEqual({
    ...omar(),
    ...changes,
  });
});

requirement('addRoles appends every role', () => {
  const roles = ['editor', 'admin', 'owner'];
  expect(addRoles(omar(), ...roles), 'the new user').toEqual({
    ...omar(),
    roles: ['author', ...roles],
  });
  expect(
    addRoles(omar(), 'guest').roles,
    'the roles after adding one',
  ).toEqual(['author', 'guest']);
});

requirement('withoutPassword leaves the key out', () => {
  expect(withoutPassword(omar()), 'the new user').toStrictEqual(
    { id: 2, roles: ['author'] },
  );
});

requirement('The original is left alone', () => {
  const original = omar();
  update(original, { id: 7 });
  addRoles(original, 'admin');
  withoutPassword(original);
  expect(original, 'the original user').toEqual(omar());
});
