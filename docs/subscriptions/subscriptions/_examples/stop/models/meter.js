export default {
  namespace: 'meter',
  state: 13,
  reducers: {
    tick: (fare) => fare + 1,
  },
  subscriptions: {
    run({ dispatch }) {
      console.log('started');
      const tick = () => dispatch({ type: 'tick' });
      const timer = setInterval(tick, 500);
      return () => {
        console.log('stopped');
        clearInterval(timer);
      };
    },
  },
};
