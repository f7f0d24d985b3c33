async function getProducts() {
  const response = await fetch('/api/products');
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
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
      const payload = yield call(getProducts);
      yield put({ type: 'saved', payload });
    },
  },
};
