import { getPermissions } from '../services/account';

export default {
  namespace: 'permissions',
  state: [],
  reducers: {
    save: (state, { payload }) => payload,
  },
  effects: {
    *load({ token }, { call, put }) {
      const payload = yield call(getPermissions, token);
      yield put({ type: 'save', payload });
    },
  },
};
