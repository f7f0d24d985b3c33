export default {
  namespace: 'clock',
  state: Date.now(),
  reducers: {
    tick: (state, { now }) => now,
  },
  subscriptions: {
    everySecond({ dispatch }) {
      const timer = setInterval(() => {
        dispatch({ type: 'tick', now: Date.now() });
      }, 1000);
      return () => clearInterval(timer);
    },
  },
};
