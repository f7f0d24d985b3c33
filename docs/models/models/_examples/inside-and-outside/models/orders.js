export default {
  namespace: 'orders',
  state: 0,
  reducers: {
    add: (count) => count + 1,
  },
};
