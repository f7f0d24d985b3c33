import { getUsers } from '../services/users';

export default {
  namespace: 'users',
  state: null,
  reducers: {
    save: (state, action) => action.answer,
  },
  effects: {
    *load(action, { call, put }) {
      const answer = yield call(getUsers, action.page);
      yield put({ type: 'save', answer });
    },
  },
};
