export default {
  namespace: 'stopwatch',
  state: 0,
  reducers: {
    tick: (tenths) => tenths + 1,
    reset: () => 0,
  },
};
