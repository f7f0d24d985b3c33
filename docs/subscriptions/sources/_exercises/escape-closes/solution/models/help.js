export default {
  namespace: 'help',
  state: false,
  reducers: {
    open: () => true,
    close: () => false,
  },
  subscriptions: {
    keyboard({ dispatch }) {
      function onKey({ key, target }) {
        if (key === 'Escape') dispatch({ type: 'close' });
        if (target.closest('input')) return;
        if (key === '?') dispatch({ type: 'open' });
      }
      window.addEventListener('keydown', onKey);
      return () => window.removeEventListener('keydown', onKey);
    },
  },
};
