export function moveUp(state, action) {
  const index = action.index;
  if (index === 0) return state;
  return state
    .slice(0, index - 1)
    .concat(
      state[index],
      state[index - 1],
      state.slice(index + 1),
    );
}
