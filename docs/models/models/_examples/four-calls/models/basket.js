export default {
  namespace: 'basket',
  state: 0,
  reducers: {
    add: (count) => count + 1,
  },
};
