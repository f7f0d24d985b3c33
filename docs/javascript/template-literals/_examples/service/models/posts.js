import { searchPosts } from '../services/posts';

export default {
  namespace: 'posts',
  state: [],
  reducers: {
    save: (state, { posts }) => posts,
  },
  effects: {
    *search({ userId, text }, { call, put }) {
      const posts = yield call(searchPosts, userId, text);
      yield put({ type: 'save', posts });
    },
  },
};
