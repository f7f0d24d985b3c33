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
      let user = null;
      let posts = [];
      try {
        user = yield call(getUser, id);
        posts = yield call(getPosts, id);
      } catch {
        // Show what there is.
      }
      yield put({ type: 'save', user, posts });
    },
  },
};
