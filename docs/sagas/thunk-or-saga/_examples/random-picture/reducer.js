const initial = { seen: [], error: null };

export default function reducer(state = initial, action) {
  switch (action.type) {
    case 'PICTURE_LOADED':
      return {
        seen: [...state.seen, action.picture],
        error: null,
      };
    case 'PICTURE_FAILED':
      return { ...state, error: action.error };
    default:
      return state;
  }
}
