import * as effects from 'redux-saga/effects';
import { expectSaga } from 'redux-saga-test-plan';
import * as matchers from 'redux-saga-test-plan/matchers';
import { throwError } from 'redux-saga-test-plan/providers';
import profile from './models/profile';
import { getProfile } from './services/profile';

const { load } = profile.effects;
const request = matchers.call.fn(getProfile);

test('load saves the user', () => {
  const user = { id: 1, name: 'Mei Lin' };
  return expectSaga(load, { id: 1 }, effects)
    .provide([[request, user]])
    .put({ type: 'save', user })
    .run();
});

test('load reports a failed request', () => {
  return expectSaga(load, { id: 1 }, effects)
    .provide([[request, throwError(new Error('HTTP 500'))]])
    .put({ type: 'failed', message: 'HTTP 500' })
    .not.put.actionType('save')
    .run();
});
