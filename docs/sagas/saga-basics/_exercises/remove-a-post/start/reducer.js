const initial = { posts: [], loading: false, error: null };

export default function reducer(state = initial, action) {
  switch (action.type) {
    case 'FEED_REQUESTED':
      return { ...state, loading: true, error: null };
    case 'FEED_LOADED':
      return { ...state, loading: false, posts: action.posts };
    case 'FEED_FAILED':
      return { ...state, loading: false, error: action.error };
    case 'POST_REMOVED': {
      const posts = state.posts.filter(
        ({ id }) => id !== action.id,
      );
      return { ...state, posts, error: null };
    }
    default:
      return state;
  }
}
