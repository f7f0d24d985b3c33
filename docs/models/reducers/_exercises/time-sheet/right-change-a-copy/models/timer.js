export default {
  namespace: 'timer',
  state: {
    task: 'Code review',
    startedAt: null,
    entries: [{ task: 'Planning', seconds: 900 }],
  },
  reducers: {
    start(state, { at }) {
      return state.startedAt === null
        ? Object.assign({}, state, { startedAt: at })
        : state;
    },
    stop(state, { at }) {
      if (typeof state.startedAt !== 'number') return state;
      const next = { ...state };
      next.entries = state.entries.concat({
        task: state.task,
        seconds: at - state.startedAt,
      });
      next.startedAt = null;
      return next;
    },
  },
};
