export default {
  namespace: 'cart',
  state: { total: 0, note: '' },
  reducers: {
    add: ({ total }, { price }) => ({ total: total + price }),
    refuse: (state) => ({ ...state, note: 'Not enough money' }),
    paid: () => ({ total: 0, note: 'Thank you' }),
  },
  effects: {
    *pay(action, { put, select }) {
      const total = yield select((state) => state.cart.total);
      const balance = yield select((state) => state.wallet);
      if (total > balance) {
        yield put({ type: 'refuse' });
        return;
      }
      yield put({ type: 'paid' });
      yield put({ type: 'wallet/spend', amount: total });
    },
  },
};
