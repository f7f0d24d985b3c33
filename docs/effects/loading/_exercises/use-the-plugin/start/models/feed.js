import { getFeed, setLikes } from '../services/feed';

export default {
  namespace: 'feed',
  state: [],
  reducers: {
    loaded: (state, { posts }) => posts,
    changed: (state, { post }) =>
      state.map((old) => (old.id === post.id ? post : old)),
  },
  effects: {
    *load(action, { call, put }) {
      yield put({ type: 'loaded', posts: yield call(getFeed) });
    },
    *like({ post: { id, likes } }, { call, put }) {
      const post = yield call(setLikes, id, likes + 1);
      yield put({ type: 'changed', post });
    },
  },
};
