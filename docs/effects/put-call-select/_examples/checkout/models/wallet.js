export default {
  namespace: 'wallet',
  state: 100,
  reducers: {
    spend: (balance, { amount }) => balance - amount,
  },
};
