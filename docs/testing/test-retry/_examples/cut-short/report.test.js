import { delay } from 'dva/saga';
import * as effects from 'redux-saga/effects';
import { expectSaga } from 'redux-saga-test-plan';
import * as matchers from 'redux-saga-test-plan/matchers';
import { throwError } from 'redux-saga-test-plan/providers';
import report from './models/report';
import { getReport } from './services/report';

const busy = throwError(new Error('Busy'));

test('never gives up', () =>
  expectSaga(report.effects.load, {}, effects)
    .provide([
      [matchers.call.fn(getReport), busy],
      [effects.call(delay, 400), true],
    ])
    .not.put({ type: 'gaveUp' })
    .run());
