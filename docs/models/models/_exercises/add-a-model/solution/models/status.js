export default {
  namespace: 'status',
  state: 'Available',
  reducers: {
    set: (state, { payload }) => payload,
  },
};
