import { createPost } from '../services/posts';

export default {
  namespace: 'posts',
  state: [],
  reducers: {
    added: (state, { post }) => [...state, post],
  },
  effects: {
    *publish({ title }, { call, put }) {
      const post = yield call(createPost, title);
      yield put({ type: 'added', post });
    },
  },
};
