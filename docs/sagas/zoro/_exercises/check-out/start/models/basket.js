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
    // Your effect goes here.
  },
};
