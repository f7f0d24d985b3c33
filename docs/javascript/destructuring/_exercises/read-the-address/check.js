import { expect, requirement } from 'check';
import { visit } from './place';

const before = { section: 'posts', id: '3', tab: 'likes' };
const placeOf = (payload) =>
  visit({ ...before }, { type: 'place/visit', payload });

requirement('An address gives its three parts', () => {
  const query = { tab: 'items' };
  for (const pathname of ['/orders/12', '/orders/12/edit']) {
    expect(
      placeOf({ pathname, query }),
      `the result for ${pathname}`,
    ).toEqual({ section: 'orders', id: '12', tab: 'items' });
  }
});

requirement('A path with no id gives null', () => {
  expect(
    placeOf({ pathname: '/todos', query: { tab: 'done' } }),
    'the result for /todos',
  ).toEqual({ section: 'todos', id: null, tab: 'done' });
});

const overview = { section: 'users', id: '2', tab: 'overview' };

requirement('A query with no tab gives the overview', () => {
  expect(
    placeOf({ pathname: '/users/2', query: { page: '4' } }),
    'the result with no tab',
  ).toEqual(overview);
});

requirement('An action with no query works too', () => {
  expect(
    placeOf({ pathname: '/users/2' }),
    'the result with no query',
  ).toEqual(overview);
});
