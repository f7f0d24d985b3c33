export default {
  namespace: 'checkout',
  state: '',
  reducers: {
    show: (state, { number }) =>
      `Your order is number ${number}`,
  },
  effects: {
    *submit({ item }, { put, select }) {
      yield put({ type: 'orders/create', item });
      const order = yield select((state) =>
        state.orders.at(-1),
      );
      yield put({
        type: 'show',
        number: (order?.id ?? 1041) + 1,
      });
    },
  },
};
