export default {
  namespace: 'order',
  state: { tins: 0, note: '' },
  reducers: {
    add: (state) => ({ ...state, tins: state.tins + 1 }),
    write: (state, { note }) => ({ ...state, note }),
  },
};
