import { getTea, updateTea } from '../services/shop';

export default {
  namespace: 'shop',
  state: { price: 14, stock: 40, liked: false },
  reducers: {
    save: (state, { payload }) => ({ ...state, ...payload }),
  },
  effects: {
    *refresh(action, { call, put }) {
      const { price } = yield call(getTea);
      yield put({ type: 'save', payload: { price } });
    },
    *order(action, { call, put, select }) {
      const left = yield select(({ shop }) => shop.stock - 1);
      const { stock } = yield call(updateTea, { stock: left });
      yield put({ type: 'save', payload: { stock } });
    },
    *like(action, { call, put }) {
      const { liked } = yield call(updateTea, { liked: true });
      yield put({ type: 'save', payload: { liked } });
    },
  },
};
