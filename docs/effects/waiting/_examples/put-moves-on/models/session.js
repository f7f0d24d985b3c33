import { login } from '../services/account';

export default {
  namespace: 'session',
  state: 'Not signed in',
  reducers: {
    greet: (state, { name }) => `Hello, ${name}`,
  },
  effects: {
    *signIn({ account }, { call, put, select }) {
      const { token } = yield call(login, account);
      yield put({ type: 'profile/load', token });
      const name = yield select((state) => state.profile.name);
      yield put({ type: 'greet', name });
    },
  },
};
