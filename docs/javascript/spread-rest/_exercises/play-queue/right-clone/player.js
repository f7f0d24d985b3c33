export function skip(state) {
  const next = structuredClone(state);
  if (next.queue.length > 0) {
    next.history.unshift(next.playing);
    next.playing = next.queue.shift();
  }
  return next;
}

export function playNext(state, action) {
  const queue = action.payload.concat(state.queue);
  return Object.assign({}, state, { queue: queue });
}
