import { getPosts } from '../services/account';

export default {
  namespace: 'posts',
  state: [],
  reducers: {
    save: (state, { payload }) => payload,
  },
  effects: {
    *load({ userId }, { call, put }) {
      const payload = yield call(getPosts, userId);
      yield put({ type: 'save', payload });
    },
  },
};
