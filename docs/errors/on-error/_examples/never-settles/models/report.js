import request from '../utils/request';

export default {
  namespace: 'report',
  state: null,
  effects: {
    *send(action, { call }) {
      yield call(request, '/api/fail/503', { method: 'POST' });
    },
  },
};
