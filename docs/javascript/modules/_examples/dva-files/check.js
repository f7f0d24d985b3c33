import { expect, logs, requirement, waitFor } from 'check';

const named = {
  'models/todos.js': (code) =>
    code
      .replace('* as todosService', '{ list }')
      .replace('todosService.list', 'list'),
};

requirement('A named import works too', { files: named }, () =>
  waitFor(() =>
    expect(logs(), 'the console').toEqual(['3 todos']),
  ),
);
