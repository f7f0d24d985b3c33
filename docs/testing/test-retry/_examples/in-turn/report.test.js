import { delay } from 'dva/saga';
import * as effects from 'redux-saga/effects';
import { expectSaga } from 'redux-saga-test-plan';
import * as matchers from 'redux-saga-test-plan/matchers';
import { dynamic } from 'redux-saga-test-plan/providers';
import report from './models/report';
import { getReport } from './services/report';

const inTurn = (...answers) =>
  vi.fn(() => {
    const answer = answers.shift();
    if (answer instanceof Error) throw answer;
    return answer;
  });

const load = (server) =>
  expectSaga(report.effects.load, {}, effects).provide([
    [matchers.call.fn(getReport), dynamic(server)],
    [matchers.call.fn(delay), true],
  ]);

const busy = new Error('Busy');

test('fail, fail, succeed', () =>
  load(inTurn(busy, busy, 'Sales are up'))
    .put({ type: 'save', text: 'Sales are up' })
    .run());

test('stops asking after a success', async () => {
  const server = inTurn(busy, 'Sales are up');
  await load(server).run();
  expect(server).toHaveBeenCalledTimes(2);
});
