import { client } from '../utils/client';

const check = (code) => client.post('/verify', { code });

export default {
  namespace: 'verify',
  state: { open: false },
  reducers: {
    show: (state, { problem }) => ({ open: true, problem }),
    submit: () => ({ open: true, checking: true }),
    close: () => ({ open: false }),
  },
  effects: {
    *ask(action, { call, put, take }) {
      yield put({ type: 'show' });
      while (true) {
        const { type, code } = yield take(['submit', 'close']);
        if (type === 'verify/close') return null;
        try {
          const { data } = yield call(check, code);
          yield put({ type: 'close' });
          return data.token;
        } catch (error) {
          const problem =
            error.response?.data.message ?? error.message;
          yield put({ type: 'show', problem });
        }
      }
    },
  },
};
