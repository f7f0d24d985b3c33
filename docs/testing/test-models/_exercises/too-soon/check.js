import { requirement, tests } from 'check';

function notices(when, from, to) {
  const files = {
    'models/todos.js': (code) => code.replace(from, to),
  };
  requirement(`A test fails ${when}`, { files }, () =>
    tests.expectToFail(when),
  );
}

requirement('The tests pass', () => tests.expectToPass());
notices('when add saves nothing', '[...todos, todo]', 'todos');
notices(
  'when the list starts with a todo',
  'state: []',
  'state: [{ id: 1 }]',
);
