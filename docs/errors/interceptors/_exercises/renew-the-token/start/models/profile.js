import { client } from '../utils/client';

export default {
  namespace: 'profile',
  state: '',
  reducers: {
    show: (state, { text }) => text,
  },
  effects: {
    *load(action, { call, put }) {
      const { data } = yield call(client.get, '/profile');
      yield put({ type: 'show', text: data.name });
    },
  },
};
