export default {
  namespace: 'status',
  state: 'Available',
  reducers: {
    'status/set': (state, { payload }) => payload,
  },
};
