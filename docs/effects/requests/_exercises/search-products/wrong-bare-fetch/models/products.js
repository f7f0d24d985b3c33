import { searchProducts } from '../services/products';

export default {
  namespace: 'products',
  state: [],
  reducers: {
    save: (state, { payload }) => payload,
  },
  effects: {
    *search({ words }, { call, put }) {
      const products = yield call(searchProducts, words);
      yield put({ type: 'save', payload: products });
    },
  },
};
