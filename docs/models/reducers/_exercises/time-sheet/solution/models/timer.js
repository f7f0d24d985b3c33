export default {
  namespace: 'timer',
  state: {
    task: 'Code review',
    startedAt: null,
    entries: [{ task: 'Planning', seconds: 900 }],
  },
  reducers: {
    start(state, { at }) {
      if (state.startedAt !== null) return state;
      return { ...state, startedAt: at };
    },
    stop(state, { at }) {
      const { task, startedAt, entries } = state;
      if (startedAt === null) return state;
      const entry = { task, seconds: at - startedAt };
      return {
        ...state,
        startedAt: null,
        entries: [...entries, entry],
      };
    },
  },
};
