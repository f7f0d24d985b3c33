import { login } from '../services/session';
import retry from '../utils/retry';

const REASONS = {
  401: 'Wrong password',
  423: 'Your account is locked',
};

export default {
  namespace: 'session',
  state: '',
  reducers: {
    say: (state, { text }) => text,
  },
  effects: {
    *signIn({ password }, { call, put }) {
      try {
        const { name } = yield call(retry, login, password);
        yield put({ type: 'say', text: `Welcome, ${name}` });
      } catch (error) {
        const text = REASONS[error.status] ?? error.message;
        yield put({ type: 'say', text });
      }
    },
  },
};
