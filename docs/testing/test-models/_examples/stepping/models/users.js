import { getUsers } from '../services/users';

export const selectPage = (state) => state.users.page;

export default {
  namespace: 'users',
  state: { list: [], page: 0 },
  reducers: {
    save: (state, { payload }) => payload,
  },
  effects: {
    *next(action, { call, put, select }) {
      const page = yield select(selectPage);
      const payload = yield call(getUsers, page + 1);
      yield put({ type: 'save', payload });
    },
  },
};
