import { getNotifications } from '../services/inbox';

function* load(action, { call, put }) {
  const list = yield call(getNotifications);
  yield put({ type: 'save', list });
}

export default {
  namespace: 'inbox',
  state: { list: [], error: null },
  reducers: {
    save: (state, { list }) => ({ list, error: null }),
    failed: (state, { error }) => ({ list: [], error }),
  },
  effects: { load: [load, { type: 'takeLatest' }] },
};
