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
      try {
        const posts = yield call(getFeed);
        yield put({ type: 'save', posts });
      } catch {
        yield put({ type: 'fail' });
      }
    },
  },
};
