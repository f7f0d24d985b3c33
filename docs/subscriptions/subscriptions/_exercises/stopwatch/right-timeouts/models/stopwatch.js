export default {
  namespace: 'stopwatch',
  state: 0,
  reducers: {
    tick: (tenths) => tenths + 1,
    reset: () => 0,
  },
  subscriptions: {
    run({ dispatch }) {
      let timer = setTimeout(function tick() {
        timer = setTimeout(tick, 100);
        dispatch({ type: 'tick' });
      }, 100);
      return () => clearTimeout(timer);
    },
  },
};
