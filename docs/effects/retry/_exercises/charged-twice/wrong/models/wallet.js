import { charge } from '../services/payments';
import retry from '../utils/retry';

const key = `${Date.now()}-${Math.random()}`;

export default {
  namespace: 'wallet',
  state: 100,
  reducers: {
    save: (state, { balance }) => balance,
  },
  effects: {
    *pay({ amount }, { call, put }) {
      const send = () => charge(amount, key);
      const { balance } = yield call(retry, send);
      yield put({ type: 'save', balance });
    },
  },
};
