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
      const i = listeners.push(listener) - 1;
      let done;
      return () => {
        if (!done) listeners.splice(i, 1);
        done = true;
      };
    },
  };
}
