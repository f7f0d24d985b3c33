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
    *remove({ id }, { call, put }) {
      yield call(api.deleteUser, id);
      yield put({ type: 'load' });
    },
  },
};
