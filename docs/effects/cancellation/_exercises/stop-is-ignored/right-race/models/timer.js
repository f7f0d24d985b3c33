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
    advance: (state) => ({ ...state, ticks: state.ticks + 1 }),
    stop: (state) => ({ ...state, running: false }),
  },
  effects: {
    *start(action, { call, put, race, take }) {
      yield put({ type: 'started' });
      yield race({
        ticking: call(tick, { call, put }),
        stopped: take('stop'),
      });
    },
  },
};
