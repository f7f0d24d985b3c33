import request from '../utils/request';

export default {
  namespace: 'report',
  state: '',
  reducers: {
    save: (state, { message }) => message,
  },
  effects: {
    *load(action, { call, put }) {
      yield put({ type: 'notice/hide' });
      const { message } = yield call(request, '/api/flaky');
      yield put({ type: 'save', message });
    },
  },
};
