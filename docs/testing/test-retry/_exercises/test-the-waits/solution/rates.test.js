import { delay } from 'dva/saga';
import * as effects from 'redux-saga/effects';
import { expectSaga } from 'redux-saga-test-plan';
import * as matchers from 'redux-saga-test-plan/matchers';
import { dynamic } from 'redux-saga-test-plan/providers';
import rates from './models/rates';
import { getRates } from './services/rates';

const tooSoon = (retryAfter) =>
  Object.assign(new Error('HTTP 429'), { retryAfter });

test('waits as long as it is told, up to 30 s', async () => {
  const waits = [2, 120];
  function server() {
    if (waits.length > 0) throw tooSoon(waits.shift());
    return { EUR: 0.13 };
  }
  const run = await expectSaga(rates.effects.load, {}, effects)
    .provide([
      [matchers.call.fn(getRates), dynamic(server)],
      [matchers.call.fn(delay), true],
    ])
    .run();

  const pauses = run.effects.call
    .filter(({ payload }) => payload.fn === delay)
    .map(({ payload }) => payload.args[0]);
  expect(pauses).toEqual([2000, 30000]);
});
