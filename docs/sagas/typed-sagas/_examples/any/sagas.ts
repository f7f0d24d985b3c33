import type { SagaIterator } from 'redux-saga';
import { call } from 'redux-saga/effects';
import { getUser } from './api';

export function* greet(): SagaIterator {
  const user = yield call(getUser, 2);
  console.log('Hello,', user.nmae); // → Hello, undefined
}
