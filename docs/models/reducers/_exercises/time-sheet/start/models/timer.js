export default {
  namespace: 'timer',
  state: {
    task: 'Code review',
    startedAt: null,
    entries: [{ task: 'Planning', seconds: 900 }],
  },
  reducers: {
    start(state, { at }) {
      return state;
    },
    stop(state, { at }) {
      return state;
    },
  },
};
