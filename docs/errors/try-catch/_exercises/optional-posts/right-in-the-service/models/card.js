import request from '../utils/request';

const getUser = (id) => request(`/api/users/${id}`);
const getPosts = (id) =>
  request(`/api/users/${id}/posts`).catch(() => []);

export default {
  namespace: 'card',
  state: { user: null, posts: [] },
  reducers: {
    save: (state, { user, posts }) => ({ user, posts }),
  },
  effects: {
    *load({ id }, { call, put }) {
      const user = yield call(getUser, id);
      const posts = yield call(getPosts, id);
      yield put({ type: 'save', user, posts });
    },
  },
};
