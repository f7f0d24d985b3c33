export function skip(state) {
  if (state.queue.length === 0) return state;
  const next = { ...state };
  next.history.unshift(next.playing);
  next.playing = next.queue.shift();
  return next;
}

export function playNext(state, { payload: songs }) {
  return { ...state, queue: [...songs, ...state.queue] };
}
