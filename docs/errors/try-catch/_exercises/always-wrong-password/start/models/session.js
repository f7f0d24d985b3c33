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
        const { profile } = yield call(logIn, password);
        yield put({ type: 'accepted', name: profile.name });
      } catch {
        yield put({ type: 'refused' });
      }
    },
  },
};
