import { match } from 'path-to-regexp';
import { getPosts } from '../services/posts';

const matchSearch = match('/users/:userId/search');

export default {
  namespace: 'posts',
  state: [],
  reducers: {
    save: (state, { posts }) => posts,
  },
  effects: {
    *search({ userId, q }, { call, put }) {
      const posts = yield call(getPosts, userId, q);
      yield put({ type: 'save', posts });
    },
  },
  subscriptions: {
    setup({ dispatch, history }) {
      return history.listen(({ pathname, search }) => {
        const found = matchSearch(pathname);
        if (!found) return;
        const { userId } = found.params;
        const q = new URLSearchParams(search).get('q') ?? '';
        dispatch({ type: 'search', userId, q });
      });
    },
  },
};
