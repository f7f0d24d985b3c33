async function getProducts() {
  const response = await fetch('/api/products');
  return response.json();
}

export default {
  namespace: 'products',
  state: [],
  reducers: {
    save: (state, { payload }) => payload,
  },
  effects: {
    *load(action, { call, put }) {
      const products = yield call(getProducts);
      yield put({ type: 'save', payload: products });
    },
  },
};
