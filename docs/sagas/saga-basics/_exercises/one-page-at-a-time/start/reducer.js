const initial = { posts: [], page: 0, error: null };

export default function reducer(state = initial, action) {
  switch (action.type) {
    case 'PAGE_LOADED': {
      const posts = [...state.posts, ...action.posts];
      return { posts, page: action.page, error: null };
    }
    case 'PAGE_FAILED':
      return { ...state, error: action.error };
    default:
      return state;
  }
}
