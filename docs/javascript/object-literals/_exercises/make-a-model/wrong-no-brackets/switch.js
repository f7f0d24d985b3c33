export function makeSwitch(namespace, on, off) {
  return {
    namespace,
    state: false,
    reducers: {
      on: () => true,
      off: () => false,
      toggle(state) {
        return !state;
      },
    },
  };
}
