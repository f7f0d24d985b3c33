import { getOrders } from '../services/orders';

export default {
  namespace: 'orders',
  state: [],
  reducers: {
    save: (state, { payload }) => payload,
  },
  effects: {
    *load(action, { call, put }) {
      const payload = yield call(getOrders);
      yield put({ type: 'save', payload });
    },
  },
};
