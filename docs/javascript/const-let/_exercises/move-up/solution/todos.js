export function moveUp(state, action) {
  const index = action.index;
  const next = state.slice();
  if (index > 0) {
    const above = next[index - 1];
    next[index - 1] = next[index];
    next[index] = above;
  }
  return next;
}
