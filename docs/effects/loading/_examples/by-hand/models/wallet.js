import { getBalance } from '../services/wallet';

export default {
  namespace: 'wallet',
  state: { balance: null, loading: false },
  reducers: {
    started: (state) => ({ ...state, loading: true }),
    ended: (state) => ({ ...state, loading: false }),
    save: (state, { balance }) => ({ ...state, balance }),
  },
  effects: {
    *load(action, { call, put }) {
      yield put({ type: 'started' });
      const { balance } = yield call(getBalance);
      yield put({ type: 'save', balance });
      yield put({ type: 'ended' });
    },
  },
};
