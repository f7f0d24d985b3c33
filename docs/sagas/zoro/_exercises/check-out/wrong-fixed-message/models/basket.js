export default {
  namespace: 'basket',
  state: { total: 0, notice: '' },
  reducers: {
    add: ({ payload }, { total }) => ({
      total: total + payload,
      notice: '',
    }),
    paid: ({ payload }) => ({
      total: 0,
      notice: `Paid. Your receipt is ${payload}.`,
    }),
    refused: ({ payload }, state) => ({
      ...state,
      notice: payload,
    }),
  },
  effects: {
    async checkout(action, { put, select }) {
      const { total } = select();
      try {
        const receipt = await put({
          type: 'wallet/pay',
          payload: total,
        });
        put({ type: 'paid', payload: receipt });
      } catch {
        put({ type: 'refused', payload: 'You are ¥24 short.' });
      }
    },
  },
};
