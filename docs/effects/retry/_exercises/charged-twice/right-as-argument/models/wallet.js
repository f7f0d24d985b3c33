import { charge } from '../services/payments';
import retry from '../utils/retry';

const newKey = () => `${Date.now()}-${Math.random()}`;

export default {
  namespace: 'wallet',
  state: 100,
  reducers: {
    save: (state, { balance }) => balance,
  },
  effects: {
    *pay({ amount }, { call, put }) {
      const { balance } = yield call(
        retry,
        charge,
        amount,
        newKey(),
      );
      yield put({ type: 'save', balance });
    },
  },
};
