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
      let stopped = false;
      let socket;
      async function keepOpen() {
        while (!stopped) {
          socket = new WebSocket('/ws/chat');
          socket.addEventListener('open', () =>
            dispatch({ type: 'status', live: true }),
          );
          socket.addEventListener('message', ({ data }) =>
            dispatch({
              type: 'receive',
              line: JSON.parse(data),
            }),
          );
          await new Promise((resolve) =>
            socket.addEventListener('close', resolve),
          );
          dispatch({ type: 'status', live: false });
          await new Promise((resolve) =>
            setTimeout(resolve, 200),
          );
        }
      }
      keepOpen();
      return () => {
        stopped = true;
        socket.close();
      };
    },
  },
};
