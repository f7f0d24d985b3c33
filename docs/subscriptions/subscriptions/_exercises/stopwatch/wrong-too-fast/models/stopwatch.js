export default {
  namespace: 'stopwatch',
  state: 0,
  subscriptions: {
    setup: ({ dispatch }) => {
      const t = setInterval(
        () => dispatch({ type: 'tick' }),
        10,
      );
      return () => clearInterval(t);
    },
  },
  reducers: {
    tick: (tenths) => tenths + 1,
    reset: () => 0,
  },
};
