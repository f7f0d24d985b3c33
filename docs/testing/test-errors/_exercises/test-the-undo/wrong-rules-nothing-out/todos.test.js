import * as effects from 'redux-saga/effects';
import { expectSaga } from 'redux-saga-test-plan';
import * as matchers from 'redux-saga-test-plan/matchers';
import { throwError } from 'redux-saga-test-plan/providers';
import todos from './models/todos';
import { deleteTodo } from './services/todos';

const { remove } = todos.effects;
const todo = { id: 2, text: 'Write a model' };
const request = matchers.call.fn(deleteTodo);

test('a failed removal is undone', () => {
  return expectSaga(remove, { todo }, effects)
    .provide([[request, throwError(new Error('HTTP 500'))]])
    .put({ type: 'restore', todo })
    .run();
});

test('a removal that works is not undone', () => {
  return expectSaga(remove, { todo }, effects)
    .provide([[request, true]])
    .put({ type: 'removed' })
    .run();
});
