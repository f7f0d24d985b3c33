import { getProducts } from '../services/products';

export default {
  namespace: 'products',
  state: [],
  reducers: {
    save: (state, { payload }) => payload,
  },
  effects: {
    *load(action, { call, put }) {
      const payload = yield call(getProducts);
      yield put({ type: 'saved', payload });
    },
  },
};
