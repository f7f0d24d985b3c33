export default {
  namespace: 'page',
  state: 'closed',
  reducers: {
    set: (state, { status }) => status,
  },
  effects: {
    *open(action, { all, put, take }) {
      yield put({ type: 'set', status: 'loading' });
      yield put({ type: 'products/load' });
      yield put({ type: 'wallet/load' });
      yield take('wallet/load/@@end');
      yield take('products/load/@@end');
      yield put({ type: 'set', status: 'ready' });
    },
  },
};
