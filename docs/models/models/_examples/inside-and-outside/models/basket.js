export default {
  namespace: 'basket',
  state: 2,
  reducers: {
    clear: () => 0,
  },
  effects: {
    *order(action, { put }) {
      yield put({ type: 'clear' });
      yield put({ type: 'orders/add' });
    },
  },
};
