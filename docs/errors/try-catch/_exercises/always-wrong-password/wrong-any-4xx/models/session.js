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
        const { user: profile } = yield call(logIn, password);
        yield put({ type: 'accepted', name: profile.name });
      } catch (e) {
        if (e.status < 500) yield put({ type: 'refused' });
        else throw e;
      }
    },
  },
};
