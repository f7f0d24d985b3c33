import { createOrder } from '../services/orders';
import retry from '../utils/retry';

export default {
  namespace: 'orders',
  state: 0,
  reducers: {
    save: (state, { bought }) => bought,
  },
  effects: {
    *place({ item }, { call, put }) {
      const order = {
        item,
        // key: `${Date.now()}-${Math.random()}`,
      };
      const { bought } = yield call(retry, createOrder, order);
      yield put({ type: 'save', bought });
    },
  },
};
