import * as effects from 'redux-saga/effects';
import { expectSaga } from 'redux-saga-test-plan';
import * as matchers from 'redux-saga-test-plan/matchers';
import { throwError } from 'redux-saga-test-plan/providers';
import todos from './models/todos';
import { deleteTodo } from './services/todos';

const { remove } = todos.effects;
const todo = { id: 2, text: 'Write a model' };

test.todo('a failed removal is undone');

test.todo('a removal that works is not undone');
