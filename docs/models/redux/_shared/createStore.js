export function createStore(reducer) {
  let state = reducer(undefined, { type: 'start' });
  const listeners = [];

  return {
    getState: () => state,
    dispatch(action) {
      state = reducer(state, action);
      listeners.forEach((listener) => listener());
      return action;
    },
    subscribe(listener) {
      listeners.push(listener);
    },
  };
}
