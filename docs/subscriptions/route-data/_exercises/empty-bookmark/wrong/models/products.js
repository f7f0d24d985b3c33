import request from '../utils/request';

export default {
  namespace: 'products',
  state: [],
  reducers: {
    save: (state, { list }) => list,
  },
  effects: {
    *load(action, { call, put }) {
      const list = yield call(request, '/api/products');
      yield put({ type: 'save', list });
    },
  },
  subscriptions: {
    setup({ dispatch, history }) {
      return history.listen(({ pathname }) => {
        if (pathname !== '/products') return;
        dispatch({ type: 'load' });
      });
    },
  },
};
