import { delay } from 'dva/saga';
import { createExport, getExport } from '../services/exports';

function* follow({ call, put }) {
  let job = yield call(createExport);
  while (!job.done) {
    yield call(delay, 400);
    job = yield call(getExport, job.id);
    yield put({ type: 'advance', progress: job.progress });
  }
}

export default {
  namespace: 'exporter',
  state: { status: 'idle', progress: 0 },
  reducers: {
    begin: () => ({ status: 'running', progress: 0 }),
    advance: (state, { progress }) => ({ ...state, progress }),
    stop: (state) => ({ ...state, status: 'stopped' }),
    finish: (state) => ({ ...state, status: 'done' }),
  },
  effects: {
    *run(action, { call, put, race, take }) {
      yield put({ type: 'begin' });
      const { stopped } = yield race({
        finished: call(follow, { call, put }),
        stopped: take('stop'),
      });
      if (!stopped) yield put({ type: 'finish' });
    },
  },
};
