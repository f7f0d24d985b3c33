import request from '../utils/request';
import retry from '../utils/retry';

export default {
  namespace: 'status',
  state: '',
  reducers: {
    say: (state, { text }) => text,
  },
  effects: {
    *load({ url }, { call, put }) {
      yield put({ type: 'say', text: 'Loading…' });
      try {
        const { message } = yield call(retry, request, url);
        yield put({ type: 'say', text: message });
      } catch (error) {
        yield put({ type: 'say', text: error.message });
      }
    },
  },
};
