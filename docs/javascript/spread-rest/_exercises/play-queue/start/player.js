export function skip(state) {
  return state;
}

export function playNext(state, action) {
  return state;
}
