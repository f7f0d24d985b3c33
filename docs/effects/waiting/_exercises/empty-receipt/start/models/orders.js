import { createOrder } from '../services/orders';

export default {
  namespace: 'orders',
  state: [],
  reducers: {
    added: (state, { order }) => [...state, order],
  },
  effects: {
    *create({ item }, { call, put }) {
      const order = yield call(createOrder, item);
      yield put({ type: 'added', order });
      return order;
    },
  },
};
