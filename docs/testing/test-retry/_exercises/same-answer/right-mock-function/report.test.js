import { delay } from 'dva/saga';
import * as effects from 'redux-saga/effects';
import { expectSaga } from 'redux-saga-test-plan';
import * as matchers from 'redux-saga-test-plan/matchers';
import * as providers from 'redux-saga-test-plan/providers';
import report from './models/report';
import { getReport } from './services/report';

const request = matchers.call.fn(getReport);
const busy = new Error('Busy');

test('the third try succeeds', () => {
  const answer = vi
    .fn()
    .mockRejectedValueOnce(busy)
    .mockRejectedValueOnce(busy)
    .mockResolvedValue('Sales are up');
  return expectSaga(report.effects.load, {}, effects)
    .provide([
      [request, providers.dynamic(answer)],
      [matchers.call.fn(delay), true],
    ])
    .put({ type: 'save', text: 'Sales are up' })
    .run();
});
