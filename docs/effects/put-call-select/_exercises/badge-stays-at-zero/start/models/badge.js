export default {
  namespace: 'badge',
  state: 0,
  reducers: {
    set: (state, { count }) => count,
  },
};
