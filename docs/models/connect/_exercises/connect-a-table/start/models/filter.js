export default {
  namespace: 'filter',
  state: { status: 'all' },
  reducers: {
    setStatus: (state, { payload }) => ({
      ...state,
      status: payload,
    }),
  },
};
