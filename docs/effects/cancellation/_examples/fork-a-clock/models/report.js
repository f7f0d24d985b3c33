import { delay } from 'dva/saga';
import { getReport } from '../services/report';

function* tick({ call, put }) {
  for (let seconds = 0; ; seconds += 0.5) {
    yield put({ type: 'save', payload: { seconds } });
    yield call(delay, 500);
  }
}

export default {
  namespace: 'report',
  state: { seconds: 0, message: '' },
  reducers: {
    save: (state, { payload }) => ({ ...state, ...payload }),
  },
  effects: {
    *build(action, { call, cancel, fork, put }) {
      const clock = yield fork(tick, { call, put });
      const { message } = yield call(getReport);
      yield cancel(clock);
      yield put({ type: 'save', payload: { message } });
    },
  },
};
