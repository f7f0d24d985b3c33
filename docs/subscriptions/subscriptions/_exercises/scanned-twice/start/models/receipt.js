import scanner from '../utils/scanner';

export default {
  namespace: 'receipt',
  state: [],
  reducers: {
    add: (lines, { item }) => [...lines, item],
  },
  subscriptions: {
    scans({ dispatch }) {
      scanner.on((item) => dispatch({ type: 'add', item }));
      return () => {
        scanner.off((item) => dispatch({ type: 'add', item }));
      };
    },
  },
};
