export default {
  namespace: 'basket',
  state: { total: 0 },
  reducers: {
    add: ({ payload }, state) => ({
      total: state.total + payload,
    }),
  },
  effects: {
    async choose({ payload: price }, { put, select }) {
      const total = select().total;
      const wallet = 100;
      if (total + price > wallet) return;
      put({ type: 'add', payload: price });
    },
  },
};
