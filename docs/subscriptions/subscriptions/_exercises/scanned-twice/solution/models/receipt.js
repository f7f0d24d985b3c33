import scanner from '../utils/scanner';

export default {
  namespace: 'receipt',
  state: [],
  reducers: {
    add: (lines, { item }) => [...lines, item],
  },
  subscriptions: {
    scans({ dispatch }) {
      const add = (item) => dispatch({ type: 'add', item });
      scanner.on(add);
      return () => scanner.off(add);
    },
  },
};
