export default function createUndo() {
  const states = [];
  return {
    onReducer: (reducer) => (state, action) => {
      const next = reducer(state, action);
      if (next !== states.at(-1)) states.push(next);
      if (action.type === 'undo' && states.length > 1)
        states.pop();
      return states.at(-1);
    },
  };
}
