import { delay } from 'dva/saga';
import { saveDraft } from '../services/draft';

export default {
  namespace: 'draft',
  state: { saves: 0 },
  reducers: {
    saved: ({ saves }) => ({ saves: saves + 1 }),
  },
  effects: {
    change: [
      function* ({ text }, { call, put }) {
        yield call(delay, 500);
        yield call(saveDraft, text);
        yield put({ type: 'saved' });
      },
      { type: 'takeLatest' },
    ],
  },
};
