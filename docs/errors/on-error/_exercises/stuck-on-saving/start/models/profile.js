import request from '../utils/request';

export default {
  namespace: 'profile',
  state: null,
  effects: {
    *rename({ name }, { call, put }) {
      yield put({ type: 'notice/hide' });
      yield call(request, '/api/users/1', {
        method: 'PATCH',
        body: JSON.stringify({ name }),
      });
    },
  },
};
