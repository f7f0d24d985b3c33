export default {
  namespace: 'scores',
  state: { live: false, latest: [] },
  reducers: {
    status: (state, { live }) => ({ ...state, live }),
    receive: (state, { story }) => ({
      ...state,
      latest: [story, ...state.latest].slice(0, 3),
    }),
  },
  subscriptions: {
    socket({ dispatch }) {
      const socket = new WebSocket('/ws/hn');
      const status = (live) =>
        dispatch({ type: 'status', live });
      socket.onopen = () => status(true);
      socket.onclose = () => status(false);
      socket.onmessage = ({ data }) =>
        dispatch({ type: 'receive', story: JSON.parse(data) });
      return () => socket.close();
    },
  },
};
