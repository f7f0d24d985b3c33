export function skip(state) {
  if (state.queue.length === 0) return state;
  const [playing, ...queue] = state.queue;
  const history = [state.playing, ...state.history];
  return {
    ...state,
    playing: playing,
    queue: queue,
    history: history,
  };
}

export function playNext(state, { payload: songs }) {
  return { ...state, queue: [songs, ...state.queue] };
}
