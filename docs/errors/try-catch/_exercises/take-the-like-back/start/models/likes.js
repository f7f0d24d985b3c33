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
    *like(action, { call, put }) {
      yield put({ type: 'add', amount: 1 });
      yield call(sendLike);
    },
  },
};
