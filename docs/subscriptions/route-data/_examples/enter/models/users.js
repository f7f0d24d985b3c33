import request from '../utils/request';

export default {
  namespace: 'users',
  state: [],
  reducers: {
    save: (state, { list }) => list,
  },
  effects: {
    *load(action, { call, put }) {
      const { list } = yield call(request, '/api/users');
      yield put({ type: 'save', list });
    },
  },
  subscriptions: {
    setup({ dispatch, history }) {
      return history.listen(({ pathname }) => {
        if (pathname === '/users') dispatch({ type: 'load' });
      });
    },
  },
};
