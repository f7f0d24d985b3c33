import { login } from '../services/account';

export default {
  namespace: 'session',
  state: 'out',
  reducers: {
    set: (state, { status }) => status,
  },
  effects: {
    *inOrder({ account }, { call, put }) {
      yield put({ type: 'set', status: 'loading' });
      const { token } = yield call(login, account);
      yield put.resolve({ type: 'profile/load', token });
      yield put.resolve({ type: 'permissions/load', token });
      yield put.resolve({ type: 'notifications/load', token });
      yield put({ type: 'set', status: 'ready' });
    },
    *together({ account }, { all, call, put }) {
      yield put({ type: 'set', status: 'loading' });
      const { token } = yield call(login, account);
      yield all([
        put.resolve({ type: 'profile/load', token }),
        put.resolve({ type: 'permissions/load', token }),
        put.resolve({ type: 'notifications/load', token }),
      ]);
      yield put({ type: 'set', status: 'ready' });
    },
  },
};
