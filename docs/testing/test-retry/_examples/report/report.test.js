import { delay } from 'dva/saga';
import * as effects from 'redux-saga/effects';
import { expectSaga } from 'redux-saga-test-plan';
import * as matchers from 'redux-saga-test-plan/matchers';
import { throwError } from 'redux-saga-test-plan/providers';
import report from './models/report';
import { getReport } from './services/report';

const load = (answer) =>
  expectSaga(report.effects.load, {}, effects).provide([
    [matchers.call.fn(getReport), answer],
    [matchers.call.fn(delay), true],
  ]);

test('saves a report that comes at once', () =>
  load('Sales are up')
    .put({ type: 'save', text: 'Sales are up' })
    .run());

test('gives up when every try fails', () =>
  load(throwError(new Error('Busy')))
    .put({ type: 'gaveUp' })
    .run());
