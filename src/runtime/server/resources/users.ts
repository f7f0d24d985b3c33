import { Refusal } from '../core/failures';
import type { Resource } from '../core/types';
import { rowRoutes, type Row } from './support/collection';
import { countIn, demand, isText, matchesSearch, pageOf, slicePage } from './support/input';
import { PEOPLE, usernameOf } from './support/people';
import { cycle } from './support/random';

const PAGE_SIZE = 5;
const ROLES = ['admin', 'editor', 'viewer', 'editor', 'viewer', 'viewer', 'editor'];
const CITIES = ['Hangzhou', 'Amman', 'Turin', 'Osaka', 'Lagos', 'Leipzig', 'Kochi', 'Lima', 'Brno'];

export const users: Resource = () => {
  const rows: Row[] = PEOPLE.map((name, index) => ({
    id: index + 1,
    name,
    email: `${usernameOf(name)}@example.com`,
    role: cycle(ROLES, index),
    city: cycle(CITIES, index),
  }));

  function validate({ id, name, email }: Row): void {
    demand({
      name: !isText(name) && 'A user needs a name',
      email: email !== '' && !/^\S+@\S+$/.test(String(email)) && 'That is not an email address',
    });
    if (email && rows.some((other) => other.email === email && other.id !== id)) {
      const message = `${email} is already registered`;
      throw new Refusal(409, 'EMAIL_TAKEN', message, { errors: { email: message } });
    }
  }

  return {
    routes: {
      'GET /api/users': (request, response) => {
        const { role, _page, _limit } = request.query;
        const found = rows.filter(
          (row) => matchesSearch(request, row.name, row.email) && (!role || row.role === role),
        );
        response.set('x-total-count', found.length);
        if (!_page && !_limit) return response.json(pageOf(request, found, PAGE_SIZE));
        // json-server's convention, which many dva projects were written against.
        response.json(slicePage(found, countIn(request, '_page', 1), countIn(request, '_limit', PAGE_SIZE)));
      },
      ...rowRoutes({
        path: '/api/users',
        noun: 'User',
        rows,
        defaults: { name: '', email: '', role: 'viewer', city: '' },
        validate,
      }),
    },
  };
};
