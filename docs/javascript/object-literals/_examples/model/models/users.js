import { getUser } from '../services/users';

export default {
  namespace: 'users',
  state: {},
  reducers: {
    save(names, { user }) {
      return { ...names, [user.id]: user.name };
    },
  },
  effects: {
    *load({ id }, { call, put }) {
      const user = yield call(getUser, id);
      yield put({ type: 'save', user });
    },
  },
};
