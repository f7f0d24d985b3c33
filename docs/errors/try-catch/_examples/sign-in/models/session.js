import { logIn } from '../services/session';

export default {
  namespace: 'session',
  state: { user: null, error: null, busy: false },
  reducers: {
    started: (state) => ({ ...state, error: null, busy: true }),
    accepted: (state, { user }) => ({ ...state, user }),
    refused: (state, { error }) => ({ ...state, error }),
    finished: (state) => ({ ...state, busy: false }),
  },
  effects: {
    *signIn({ password }, { call, put }) {
      yield put({ type: 'started' });
      try {
        const { user } = yield call(logIn, password);
        yield put({ type: 'accepted', user });
      } catch (error) {
        yield put({ type: 'refused', error: error.message });
      } finally {
        yield put({ type: 'finished' });
      }
    },
  },
};
