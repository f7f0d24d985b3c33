import { getUsers } from '../api';

function* load({ page }, { call, put }) {
  yield put({ type: 'choose', page });
  const list = yield call(getUsers, page);
  yield put({ type: 'save', list });
}

export default {
  namespace: 'users',
  state: { page: 0, list: [] },
  reducers: {
    choose: (state, { page }) => ({ ...state, page }),
    save: (state, { list }) => ({ ...state, list }),
  },
  effects: { load: [load, { type: 'takeLatest' }] },
};
