export default {
  namespace: 'chat',
  state: { live: false, lines: [] },
  reducers: {
    status: (state, { live }) => ({ ...state, live }),
    receive: (state, { line }) => ({
      ...state,
      lines: [...state.lines, line].slice(-4),
    }),
  },
  subscriptions: {
    socket({ dispatch }) {
      // Open the socket, and keep it open.
      return () => {};
    },
  },
};
