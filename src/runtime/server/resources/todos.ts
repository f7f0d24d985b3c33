import type { Resource } from '../core/types';
import { rowRoutes, type Row } from './support/collection';
import { demand, isText, matchesSearch } from './support/input';

export const todos: Resource = () => {
  const rows: Row[] = [
    { id: 1, text: 'Read the team handbook', done: true },
    { id: 2, text: 'Write a model', done: false },
    { id: 3, text: 'Open a pull request', done: false },
  ];

  return {
    routes: {
      'GET /api/todos': (request, response) => {
        const { done } = request.query;
        response.json(
          rows.filter((row) => matchesSearch(request, row.text) && (!done || String(row.done) === done)),
        );
      },
      ...rowRoutes({
        path: '/api/todos',
        noun: 'Todo',
        rows,
        defaults: { text: '', done: false },
        validate: ({ text, done }) =>
          demand({
            text: !isText(text) && 'A todo needs some text',
            done: typeof done !== 'boolean' && 'done must be true or false',
          }),
      }),
    },
  };
};
