import * as api from '../services/users';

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
    *load(action, { call, put }) {
      const answer = yield call(api.getUsers);
      yield put({ type: 'save', payload: answer });
    },
    *remove({ id }, { call, put, select }) {
      yield call(api.deleteUser, id);
      const { users } = yield select();
      const list = users.list.filter((row) => row.id !== id);
      const total = users.total - 1;
      yield put({ type: 'save', payload: { list, total } });
    },
  },
};
