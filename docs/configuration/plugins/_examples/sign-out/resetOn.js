export default function resetOn(type) {
  return {
    onReducer: (reducer) => (state, action) => {
      if (action.type !== type) return reducer(state, action);
      // Forget every slice but the address.
      return reducer({ router: state.router }, action);
    },
  };
}
