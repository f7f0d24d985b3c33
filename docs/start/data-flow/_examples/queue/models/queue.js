import { getQueue } from '../services/queue';

export default {
  namespace: 'queue',
  state: 0,
  effects: {
    *load(action, { call, put }) {
      const answer = yield call(getQueue);
      yield put({ type: 'save', waiting: answer.waiting });
    },
  },
  reducers: {
    save(state, action) {
      return action.waiting;
    },
  },
};
