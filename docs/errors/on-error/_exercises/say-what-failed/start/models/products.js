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
    *remove({ product }, { call, put }) {
      const url = `/api/products/${product.id}`;
      yield call(request, url, { method: 'DELETE' });
      yield put({ type: 'load' });
    },
  },
};
