export default {
  namespace: 'count',
  state: 0,
  reducers: {
    add(count) {
      return count + 1;
    },
  },
};
