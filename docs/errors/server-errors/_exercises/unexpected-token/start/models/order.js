import request from '../utils/request';

export default {
  namespace: 'order',
  state: '',
  reducers: {
    show: (state, { text }) => text,
  },
  effects: {
    *pay(action, { call, put }) {
      yield call(request, '/api/fail/html', { method: 'POST' });
      yield put({ type: 'show', text: 'Paid' });
    },
  },
};
