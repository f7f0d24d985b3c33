const initial = { posts: [], loading: false, error: null };

export default function reducer(state = initial, action) {
  switch (action.type) {
    case 'FEED_REQUESTED':
      return { ...state, loading: true, error: null };
    case 'FEED_LOADED':
      return { ...state, loading: false, posts: action.posts };
    case 'FEED_FAILED':
      return { ...state, loading: false, error: action.error };
    case 'POST_SAVED': {
      const posts = state.posts.map((post) =>
        post.id === action.post.id ? action.post : post,
      );
      return { ...state, posts };
    }
    default:
      return state;
  }
}
