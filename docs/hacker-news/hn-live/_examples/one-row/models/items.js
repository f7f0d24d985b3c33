export default {
  namespace: 'items',
  state: {
    103: {
      id: 103,
      title: 'The lighthouse keeper',
      score: 583,
    },
    104: {
      id: 104,
      title: 'Why our build got slower',
      score: 532,
    },
    129: { id: 129, title: 'A tiny compiler', score: 486 },
  },
  reducers: {
    update: (state, { payload: change }) => ({
      ...state,
      [change.id]: { ...state[change.id], ...change },
    }),
  },
};
