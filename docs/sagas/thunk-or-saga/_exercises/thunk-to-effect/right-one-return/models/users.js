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
      const find = (state) => state.users[id];
      if (!(yield select(find))) {
        yield put({
          type: 'remember',
          user: yield call(getUser, id),
        });
      }
      return yield select(find);
    },
  },
};
