export function skip(state) {
  const [playing, ...queue] = state.queue;
  if (queue.length === 0) return state;
  const history = [state.playing, ...state.history];
  return { ...state, playing, queue, history };
}

export function playNext(state, { payload: songs }) {
  return { ...state, queue: [...songs, ...state.queue] };
}
