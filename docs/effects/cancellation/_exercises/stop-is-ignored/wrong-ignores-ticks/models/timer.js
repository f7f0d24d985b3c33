import { delay } from 'dva/saga';

function* tick({ call, put }) {
  while (true) {
    yield call(delay, 200);
    yield put({ type: 'advance' });
  }
}

export default {
  namespace: 'timer',
  state: { ticks: 0, running: false },
  reducers: {
    started: (state) => ({ ...state, running: true }),
    advance: (state) => ({
      ...state,
      ticks: state.ticks + (state.running ? 1 : 0),
    }),
    stop: (state) => ({ ...state, running: false }),
  },
  effects: {
    *start(action, { call, cancel, put, take }) {
      yield put({ type: 'started' });
      const task = yield call(tick, { call, put });
      yield take('stop');
      yield cancel(task);
    },
  },
};
