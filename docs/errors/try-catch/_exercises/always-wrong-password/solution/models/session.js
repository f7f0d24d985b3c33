import { logIn } from '../services/session';

export default {
  namespace: 'session',
  state: { name: null, error: null },
  reducers: {
    accepted: (state, { name }) => ({ name, error: null }),
    refused: () => ({ name: null, error: 'Wrong password' }),
  },
  effects: {
    *signIn({ password }, { call, put }) {
      try {
        const { user } = yield call(logIn, password);
        yield put({ type: 'accepted', name: user.name });
      } catch (error) {
        if (error.status !== 401) throw error;
        yield put({ type: 'refused' });
      }
    },
  },
};
