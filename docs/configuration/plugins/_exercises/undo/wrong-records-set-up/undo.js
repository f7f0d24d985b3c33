export default function createUndo() {
  const past = [];
  return {
    onReducer: (reducer) => (state, action) => {
      if (action.type === 'undo') return past.pop() ?? state;
      const next = reducer(state, action);
      if (next !== state) past.push(state);
      return next;
    },
  };
}
