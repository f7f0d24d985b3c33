import request from '../utils/request';

export default {
  namespace: 'stats',
  state: null,
  effects: {
    *track({ event }, { call }) {
      const body = JSON.stringify({ event });
      yield call(request, '/api/stats', {
        method: 'POST',
        body,
      });
    },
  },
};
