import { getNotifications } from '../services/account';

export default {
  namespace: 'notifications',
  state: [],
  reducers: {
    save: (state, { payload }) => payload,
  },
  effects: {
    *load({ token }, { call, put }) {
      const payload = yield call(getNotifications, token);
      yield put({ type: 'save', payload });
    },
  },
};
