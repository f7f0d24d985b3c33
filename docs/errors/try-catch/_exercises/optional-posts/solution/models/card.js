import request from '../utils/request';

const getUser = (id) => request(`/api/users/${id}`);
const getPosts = (id) => request(`/api/users/${id}/posts`);

export default {
  namespace: 'card',
  state: { user: null, posts: [] },
  reducers: {
    save: (state, { user, posts }) => ({ user, posts }),
  },
  effects: {
    *load({ id }, { call, put }) {
      const user = yield call(getUser, id);
      let posts = [];
      try {
        posts = yield call(getPosts, id);
      } catch {
        // The card is useful without them.
      }
      yield put({ type: 'save', user, posts });
    },
  },
};
