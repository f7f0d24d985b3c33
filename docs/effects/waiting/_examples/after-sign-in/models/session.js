import { login } from '../services/account';

export default {
  namespace: 'session',
  state: 'out',
  reducers: {
    set: (state, { status }) => status,
  },
  effects: {
    *signIn({ account, together }, { all, call, put }) {
      yield put({ type: 'set', status: 'loading' });
      const { token } = yield call(login, account);
      const load = (type) => put.resolve({ type, token });
      if (together) {
        yield all([
          load('profile/load'),
          load('permissions/load'),
          load('notifications/load'),
        ]);
      } else {
        yield load('profile/load');
        yield load('permissions/load');
        yield load('notifications/load');
      }
      yield put({ type: 'set', status: 'ready' });
    },
  },
};
