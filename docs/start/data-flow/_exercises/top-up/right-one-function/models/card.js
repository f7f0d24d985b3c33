export default {
  namespace: 'card',
  state: 10,
  reducers: {
    ride(balance) {
      return balance - 3;
    },
    topUp: (balance, { amount }) => balance + amount,
  },
};
