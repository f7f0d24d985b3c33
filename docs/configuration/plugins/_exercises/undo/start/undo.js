export default function createUndo() {
  return {
    onReducer: (reducer) => (state, action) => {
      return reducer(state, action);
    },
  };
}
