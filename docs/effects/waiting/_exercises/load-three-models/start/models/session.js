import { login } from '../services/account';

export default {
  namespace: 'session',
  state: { ready: false },
  reducers: {
    open: () => ({ ready: true }),
  },
  effects: {
    *signIn({ account }, { all, call, put, select }) {
      const { token } = yield call(login, account);
      // Load the three models here.
      yield put({ type: 'open' });
    },
  },
};
