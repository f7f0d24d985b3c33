import request from '../utils/request';

const headers = { Authorization: 'Bearer token-omar' };
const get = (url) => request(url, { headers });

export default {
  namespace: 'session',
  state: { signedIn: true, text: '' },
  reducers: {
    show: (state, { text }) => ({ ...state, text }),
    signOut: () => ({ signedIn: false, text: '' }),
  },
  effects: {
    *profile(action, { call, put }) {
      const { email } = yield call(get, '/api/profile');
      yield put({ type: 'show', text: email });
    },
    *report(action, { call, put }) {
      const { users } = yield call(get, '/api/admin/report');
      yield put({ type: 'show', text: `${users} users` });
    },
    *expire(action, { call, put }) {
      yield call(request, '/api/expire', { method: 'POST' });
      yield put({ type: 'show', text: 'Time passes…' });
    },
  },
};
