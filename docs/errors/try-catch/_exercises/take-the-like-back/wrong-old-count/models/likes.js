import request from '../utils/request';

const sendLike = () =>
  request('/api/likes', { method: 'POST' });

export default {
  namespace: 'likes',
  state: 12,
  reducers: {
    add: (likes, { amount }) => likes + amount,
  },
  effects: {
    *like(action, { call, put, select }) {
      const before = yield select((state) => state.likes);
      yield put({ type: 'add', amount: 1 });
      try {
        yield call(sendLike);
      } catch (error) {
        const now = yield select((state) => state.likes);
        yield put({ type: 'add', amount: before - now });
        throw error;
      }
    },
  },
};
