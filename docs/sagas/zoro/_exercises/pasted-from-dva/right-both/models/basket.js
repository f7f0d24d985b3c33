export default {
  namespace: 'basket',
  state: { total: 0 },
  reducers: {
    add: ({ payload }, state) => ({
      total: state.total + payload,
    }),
  },
  effects: {
    async choose({ payload: price }, helpers) {
      const { put, select, selectAll } = helpers;
      const { total } = select();
      const { wallet } = selectAll();
      if (total + price > wallet) return;
      put({ type: 'add', payload: price });
    },
  },
};
