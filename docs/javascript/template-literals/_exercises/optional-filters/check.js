import { expect, requirement } from 'check';
import { usersAddress } from './users';

function received(filters) {
  const url = new URL(
    usersAddress(filters),
    'https://practice.test',
  );
  expect(url.pathname, 'the path').toBe('/api/users');
  return Object.fromEntries(url.searchParams);
}

const label = 'what the server receives';

requirement('Every filter reaches the server', () => {
  const roles = ['editor', 'author', 'admin'];
  expect(
    received({ page: 3, roles, city: 'Cairo' }),
    label,
  ).toEqual({
    page: '3',
    roles: 'editor,author,admin',
    city: 'Cairo',
  });
});

requirement('An empty list of roles is left out', () => {
  expect(
    received({ page: 1, roles: [], city: 'Osaka' }),
    label,
  ).toEqual({ page: '1', city: 'Osaka' });
});

requirement('A missing or empty city is left out', () => {
  const roles = ['admin'];
  const rest = { page: '2', roles: 'admin' };
  expect(received({ page: 2, roles }), label).toEqual(rest);
  expect(received({ page: 2, roles, city: '' }), label).toEqual(
    rest,
  );
});

requirement('A city with & in it arrives whole', () => {
  const city = 'Brighton & Hove';
  expect(
    received({ page: 1, roles: [], city }).city,
    'the city that the server receives',
  ).toBe(city);
});
