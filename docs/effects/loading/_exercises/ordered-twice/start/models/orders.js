import { createOrder } from '../services/orders';

export default {
  namespace: 'orders',
  state: [],
  reducers: {
    placed: (state, { order }) => [...state, order],
  },
  effects: {
    *place(action, { call, put }) {
      const order = yield call(createOrder);
      yield put({ type: 'placed', order });
    },
  },
};
