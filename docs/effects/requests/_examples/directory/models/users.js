import { getUsers } from '../services/users';

export default {
  namespace: 'users',
  state: { list: [], total: 0 },
  reducers: {
    save: (state, { payload: { list, total } }) => ({
      list,
      total,
    }),
  },
  effects: {
    *load({ role }, { call, put }) {
      const answer = yield call(getUsers, { role });
      yield put({ type: 'save', payload: answer });
    },
  },
};
