import request from '../utils/request';

function* loadProfile({ id }, { call, put }) {
  const profile = yield call(request, `/api/users/${id}`);
  yield put({ type: 'save', payload: { profile } });
}

function* loadPosts({ id, q }, { call, put }) {
  const query = new URLSearchParams({ q });
  const url = `/api/users/${id}/posts?${query}`;
  const posts = yield call(request, url);
  yield put({ type: 'save', payload: { posts } });
}

export default {
  namespace: 'author',
  state: { profile: null, posts: [] },
  reducers: {
    save: (state, { payload }) => ({ ...state, ...payload }),
  },
  effects: {
    loadProfile: [loadProfile, { type: 'takeLatest' }],
    loadPosts: [loadPosts, { type: 'takeLatest' }],
  },
};
