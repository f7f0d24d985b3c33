import { delay } from 'dva/saga';
import { getReport } from '../services/report';

export default {
  namespace: 'report',
  state: '',
  reducers: {
    save: (state, { text }) => text,
    gaveUp: () => 'Please try again later',
  },
  effects: {
    *load(action, { call, put }) {
      for (let attempt = 1; attempt <= 3; attempt += 1) {
        try {
          const text = yield call(getReport);
          yield put({ type: 'save', text });
          return;
        } catch {
          if (attempt < 3) yield call(delay, 400 * attempt);
        }
      }
      yield put({ type: 'gaveUp' });
    },
  },
};
