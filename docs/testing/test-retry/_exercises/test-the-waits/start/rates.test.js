import { delay } from 'dva/saga';
import * as effects from 'redux-saga/effects';
import { expectSaga } from 'redux-saga-test-plan';
import * as matchers from 'redux-saga-test-plan/matchers';
import { dynamic } from 'redux-saga-test-plan/providers';
import rates from './models/rates';
import { getRates } from './services/rates';

const tooSoon = (retryAfter) =>
  Object.assign(new Error('HTTP 429'), { retryAfter });

test.todo('waits as long as it is told, up to 30 s');
