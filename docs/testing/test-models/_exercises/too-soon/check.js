import { requirement, tests } from 'check';

function notices(when, from, to) {
  const given = {
    'models/todos.js': (code) => code.replace(from, to),
  };
  requirement(`A test fails ${when}`, { given }, () =>
    tests.expectToFail(when),
  );
}

requirement(
  'The tests pass on the model as it was given',
  { given: { 'models/todos.js': (code) => code } },
  () => tests.expectToPass(),
);
notices('when add saves nothing', '[...todos, todo]', 'todos');
notices(
  'when the list starts with a todo',
  'state: []',
  'state: [{ id: 1 }]',
);
