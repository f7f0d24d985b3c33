export function skip(state) {
  if (state.queue.length === 0) return state;
  const [playing] = state.queue;
  const queue = state.queue.filter((song) => song !== playing);
  const history = [state.playing, ...state.history];
  return { ...state, playing, queue, history };
}

export function playNext(state, { payload: songs }) {
  return { ...state, queue: [...songs, ...state.queue] };
}
