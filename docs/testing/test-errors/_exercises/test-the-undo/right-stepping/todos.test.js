import { effects } from 'dva/saga';
import todos from './models/todos';

const { put } = effects;
const todo = { id: 2, text: 'Write a model' };

function atTheRequest() {
  const steps = todos.effects.remove({ todo }, effects);
  steps.next();
  steps.next();
  return steps;
}

test('a failure ends with restore', () => {
  const steps = atTheRequest();
  expect(steps.throw(new Error('Offline')).value).toEqual(
    put({ type: 'restore', todo }),
  );
  expect(steps.next().done).toBe(true);
});

test('a success ends with removed', () => {
  expect([...atTheRequest()]).toEqual([
    put({ type: 'removed' }),
  ]);
});
