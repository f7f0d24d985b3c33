export default {
  namespace: 'page',
  state: 'closed',
  reducers: {
    set: (state, { status }) => status,
  },
  effects: {
    *open(action, { all, put }) {
      yield put({ type: 'set', status: 'loading' });
      yield all([
        put.resolve({ type: 'products/load' }),
        put.resolve({ type: 'wallet/load' }),
      ]);
      yield put({ type: 'set', status: 'ready' });
    },
  },
};
