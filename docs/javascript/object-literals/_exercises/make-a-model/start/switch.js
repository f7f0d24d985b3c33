export function makeSwitch(namespace, on, off) {
  return {
    namespace: namespace,
    state: null,
    reducers: {},
  };
}
