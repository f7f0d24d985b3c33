export default {
  namespace: 'checkout',
  state: '',
  reducers: {
    show: (state, { number }) =>
      `Your order is number ${number}`,
  },
  effects: {
    *submit({ item }, { put, select, take }) {
      yield put({ type: 'orders/create', item });
      yield take('orders/create/@@end');
      const order = yield select((state) =>
        state.orders.at(-1),
      );
      yield put({ type: 'show', number: order?.id });
    },
  },
};
