import { delay } from 'dva/saga';
import { getFeed } from '../services/feed';

export default {
  namespace: 'feed',
  state: { posts: [], failed: false },
  reducers: {
    save: (state, { posts }) => ({ posts, failed: false }),
    fail: (state) => ({ ...state, failed: true }),
  },
  effects: {
    *load(action, { call, put }) {
      for (let attempt = 1; attempt <= 3; attempt += 1) {
        try {
          const posts = yield call(getFeed);
          yield put({ type: 'save', posts });
          return;
        } catch {
          if (attempt < 3) delay(200 * attempt);
        }
      }
      yield put({ type: 'fail' });
    },
  },
};
