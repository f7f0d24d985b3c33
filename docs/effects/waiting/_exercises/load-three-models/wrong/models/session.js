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
      yield put.resolve({ type: 'profile/load', token });
      const userId = yield select((state) => state.profile.id);
      yield all([
        put({ type: 'notifications/load', token }),
        put({ type: 'posts/load', userId }),
      ]);
      yield put({ type: 'open' });
    },
  },
};
