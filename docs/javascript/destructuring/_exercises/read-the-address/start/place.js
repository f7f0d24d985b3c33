export function visit(state, action) {
  return state;
}
