import { getSuppliers } from '../services/suppliers';

export default {
  namespace: 'suppliers',
  state: { list: [], total: 0 },
  reducers: {
    save: (state, { payload }) => payload,
  },
  effects: {
    *load({ country }, { call, put }) {
      const payload = yield getSuppliers(country);
      yield put({ type: 'save', payload });
    },
  },
};
