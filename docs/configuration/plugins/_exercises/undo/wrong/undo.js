export default function createUndo() {
  const past = [];
  return {
    onReducer: (reducer) => (state, action) => {
      if (action.type === 'undo') return past.pop() ?? state;
      const next = reducer(state, action);
      const isSetUp = action.type.startsWith('@@');
      if (!isSetUp) past.push(state);
      return next;
    },
  };
}
