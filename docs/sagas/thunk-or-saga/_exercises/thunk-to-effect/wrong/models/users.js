import { getUser } from '../api';

export default {
  namespace: 'users',
  state: {},
  reducers: {
    remember: (state, { user }) => ({
      ...state,
      [user.id]: user,
    }),
  },
  effects: {
    *open({ id }, { call, put, select }) {
      const known = yield select((state) => state[id]);
      if (known) return known;
      const user = yield call(getUser, id);
      yield put({ type: 'remember', user });
      return user;
    },
  },
};
