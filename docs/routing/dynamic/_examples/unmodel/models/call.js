export default {
  namespace: 'call',
  state: { seconds: 0 },
  reducers: {
    tick: ({ seconds }) => ({ seconds: seconds + 1 }),
  },
  subscriptions: {
    timer({ dispatch }) {
      const tick = () => dispatch({ type: 'tick' });
      const timer = setInterval(tick, 1000);
      return () => {
        clearInterval(timer);
        console.log('The timer has stopped');
      };
    },
  },
};
