export default {
  namespace: 'cart',
  state: 0,
  reducers: {
    add: (count) => count + 1,
    clear: () => 0,
  },
  effects: {
    *pay(action, { put }) {
      yield put({ type: 'clear' });
    },
  },
};
