import { delay } from 'dva/saga';
import { getRates } from '../services/rates';

export default {
  namespace: 'rates',
  state: {},
  reducers: {
    save: (state, { rates }) => ({ rates }),
    gaveUp: (state) => ({ ...state, stale: true }),
  },
  effects: {
    *load(action, { call, put }) {
      for (let attempt = 1; attempt <= 3; attempt += 1) {
        try {
          const rates = yield call(getRates);
          yield put({ type: 'save', rates });
          return;
        } catch (error) {
          const seconds = Math.min(error.retryAfter, 30);
          if (attempt < 3) yield call(delay, seconds * 1000);
        }
      }
      yield put({ type: 'gaveUp' });
    },
  },
};
