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
      let socket;
      let timer;
      function open() {
        socket = new WebSocket('/ws/chat');
        let wasOpen = false;
        socket.onopen = () => {
          wasOpen = true;
          dispatch({ type: 'status', live: true });
        };
        socket.onmessage = ({ data }) =>
          dispatch({ type: 'receive', line: JSON.parse(data) });
        socket.onclose = () => {
          dispatch({ type: 'status', live: false });
          if (wasOpen) timer = setTimeout(open, 200);
        };
      }
      open();
      return () => {
        clearTimeout(timer);
        socket.onclose = null;
        socket.close();
      };
    },
  },
};
