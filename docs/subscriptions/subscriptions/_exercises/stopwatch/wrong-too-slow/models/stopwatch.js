export default {
  namespace: 'stopwatch',
  state: 0,
  reducers: {
    tick: (tenths) => tenths + 1,
    reset: () => 0,
  },
  subscriptions: {
    run({ dispatch }) {
      const tick = () => dispatch({ type: 'tick' });
      const timer = setInterval(tick, 1000);
      return () => clearInterval(timer);
    },
  },
};
