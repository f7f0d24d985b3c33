import { getProfile } from '../services/account';

export default {
  namespace: 'profile',
  state: {},
  reducers: {
    save: (state, { payload }) => payload,
  },
  effects: {
    *load({ token }, { call, put }) {
      const payload = yield call(getProfile, token);
      yield put({ type: 'save', payload });
    },
  },
};
