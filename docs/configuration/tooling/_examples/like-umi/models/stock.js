const getProducts = () =>
  fetch('/api/products').then((reply) => reply.json());

export default {
  state: [],
  reducers: {
    save: (state, { payload }) => payload,
  },
  effects: {
    *load(action, { call, put }) {
      const payload = yield call(getProducts);
      yield put({ type: 'save', payload });
    },
  },
};
