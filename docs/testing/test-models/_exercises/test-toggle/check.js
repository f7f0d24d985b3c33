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
notices('when every todo is flipped', 'todo.id === id', 'true');
notices('when a todo cannot be unticked', '!todo.done', 'true');
notices(
  'when the old todo is changed',
  '{ ...todo, done: !todo.done }',
  'Object.assign(todo, { done: !todo.done })',
);
