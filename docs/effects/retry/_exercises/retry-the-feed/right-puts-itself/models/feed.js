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
    *load({ pauses = [200, 400] }, { call, put }) {
      try {
        const posts = yield call(getFeed);
        yield put({ type: 'save', posts });
      } catch {
        const [pause, ...rest] = pauses;
        if (!pause) return yield put({ type: 'fail' });
        yield call(delay, pause);
        yield put({ type: 'load', pauses: rest });
      }
    },
  },
};
