import { delay } from 'dva/saga';
import * as effects from 'redux-saga/effects';
import { expectSaga } from 'redux-saga-test-plan';
import * as matchers from 'redux-saga-test-plan/matchers';
import { throwError } from 'redux-saga-test-plan/providers';
import report from './models/report';
import { getReport } from './services/report';

const { load } = report.effects;
const busy = throwError(new Error('Busy'));

test('pauses longer before each new try', async () => {
  const result = await expectSaga(load, {}, effects)
    .provide([
      [matchers.call.fn(getReport), busy],
      [matchers.call.fn(delay), true],
    ])
    .run();

  const story = result.effects.call.map(({ payload }) =>
    payload.fn === delay ? payload.args[0] : 'try',
  );
  expect(story).toEqual(['try', 400, 'try', 800, 'try']);
});
