import { getProfile } from '../services/profile';

export default {
  namespace: 'profile',
  state: {},
  reducers: {
    save: (state, { user }) => ({ user }),
    failed: (state, { message }) => ({ message }),
  },
  effects: {
    *load({ id }, { call, put }) {
      try {
        const user = yield call(getProfile, id);
        yield put({ type: 'save', user });
      } catch (error) {
        yield put({ type: 'failed', message: error.message });
      }
    },
  },
};
