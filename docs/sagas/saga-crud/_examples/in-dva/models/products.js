import { saveProduct } from '../api';

export default {
  namespace: 'products',
  state: [],
  reducers: {
    append: (state, { row }) => [...state, row],
  },
  effects: {
    *save({ values }, { call, put }) {
      try {
        const row = yield call(saveProduct, values);
        yield put({ type: 'append', row });
        return { row };
      } catch ({ errors, message }) {
        return { errors: errors ?? { _error: message } };
      }
    },
  },
};
