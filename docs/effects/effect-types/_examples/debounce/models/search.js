import { delay } from 'dva/saga';
import { findCities } from '../services/cities';

export default {
  namespace: 'search',
  state: { query: '', results: [] },
  reducers: {
    save: (state, { payload }) => payload,
  },
  effects: {
    find: [
      function* ({ text }, { call, put }) {
        yield call(delay, 300);
        const answer = yield call(findCities, text);
        yield put({ type: 'save', payload: answer });
      },
      { type: 'takeLatest' },
    ],
  },
};
