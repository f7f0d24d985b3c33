import { getSuppliers } from '../services/suppliers';

export default {
  namespace: 'suppliers',
  state: { list: [], total: 0 },
  reducers: {
    save: (state, { payload }) => payload,
  },
  effects: {
    *load({ country }, { call, put }) {
      const { rows, count } = yield call(getSuppliers, country);
      const payload = { list: rows, total: count };
      yield put({ type: 'save', payload });
    },
  },
};
