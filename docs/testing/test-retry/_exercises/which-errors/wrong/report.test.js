import { delay } from 'dva/saga';
import * as effects from 'redux-saga/effects';
import { expectSaga } from 'redux-saga-test-plan';
import * as matchers from 'redux-saga-test-plan/matchers';
import { dynamic } from 'redux-saga-test-plan/providers';
import report from './models/report';
import { getReport } from './services/report';

const failure = (status) =>
  Object.assign(new Error(`HTTP ${status}`), { status });

async function load(...answers) {
  let tries = 0;
  function server() {
    const answer = answers[tries++];
    if (answer instanceof Error) throw answer;
    return answer;
  }
  const run = await expectSaga(report.effects.load, {}, effects)
    .provide([
      [matchers.call.fn(getReport), dynamic(server)],
      [matchers.call.fn(delay), true],
    ])
    .run();
  const puts = run.effects.put ?? [];
  const actions = puts.map(({ payload }) => payload.action);
  return { tries, actions };
}

test('saves a report that comes at once', async () => {
  const { actions } = await load('Ready');
  expect(actions).toEqual([{ type: 'save', text: 'Ready' }]);
});

test.each([404, 503])('gives up on %i', async (status) => {
  const answers = Array(5).fill(failure(status));
  const { actions } = await load(...answers);
  expect(actions).toEqual([{ type: 'gaveUp' }]);
});
