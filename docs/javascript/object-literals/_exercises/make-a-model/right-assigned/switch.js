export function makeSwitch(namespace, on, off) {
  const reducers = { toggle: (state) => !state };
  reducers[on] = function () {
    return true;
  };
  reducers[off] = function () {
    return false;
  };
  return { namespace: namespace, state: false, reducers };
}
