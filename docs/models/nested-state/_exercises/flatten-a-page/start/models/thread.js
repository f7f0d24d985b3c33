export default {
  namespace: 'thread',
  state: { ids: [], comments: {}, users: {} },
  reducers: {
    append(state, { payload: page }) {
      return state;
    },
  },
};
