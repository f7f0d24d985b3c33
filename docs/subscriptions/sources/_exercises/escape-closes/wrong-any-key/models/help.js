export default {
  namespace: 'help',
  state: false,
  subscriptions: {
    keys({ dispatch }) {
      const f = (e) => {
        if (e.key === 'Escape') dispatch({ type: 'close' });
        else if (e.target.tagName !== 'INPUT')
          dispatch({ type: 'open' });
      };
      window.addEventListener('keydown', f);
      return () => window.removeEventListener('keydown', f);
    },
  },
  reducers: {
    open: () => true,
    close: () => false,
  },
};
