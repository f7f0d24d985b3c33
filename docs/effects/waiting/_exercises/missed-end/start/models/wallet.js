import { getBalance } from '../services/shop';

export default {
  namespace: 'wallet',
  state: {},
  reducers: {
    save: (state, { payload }) => payload,
  },
  effects: {
    *load(action, { call, put }) {
      const payload = yield call(getBalance);
      yield put({ type: 'save', payload });
    },
  },
};
