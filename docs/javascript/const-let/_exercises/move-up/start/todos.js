export function moveUp(state, action) {
  return state;
}
