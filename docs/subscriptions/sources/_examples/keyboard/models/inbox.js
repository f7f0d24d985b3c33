const shortcuts = { j: 'next', k: 'previous' };

export default {
  namespace: 'inbox',
  state: {
    subjects: ['Release notes', 'Lunch on Friday', 'Invoice'],
    at: 0,
  },
  reducers: {
    next: ({ subjects, at }) => ({
      subjects,
      at: Math.min(at + 1, subjects.length - 1),
    }),
    previous: ({ subjects, at }) => ({
      subjects,
      at: Math.max(at - 1, 0),
    }),
  },
  subscriptions: {
    keyboard({ dispatch }) {
      function onKey({ key, target }) {
        if (target.closest('input, textarea')) return;
        if (shortcuts[key]) dispatch({ type: shortcuts[key] });
      }
      window.addEventListener('keydown', onKey);
      return () => window.removeEventListener('keydown', onKey);
    },
  },
};
