import {
  getProduct,
  updateProduct,
} from '../services/products';

export default {
  namespace: 'product',
  state: {
    product: {
      id: 2,
      name: 'Clay teapot',
      price: 48,
      version: 1,
    },
    errors: {},
    text: '',
  },
  reducers: {
    saved: (state, { product }) => ({
      product,
      errors: {},
      text: 'Saved',
    }),
    outdated: (state, { product }) => ({
      product,
      errors: {},
      text: 'Someone else saved first. This is their version.',
    }),
    refused: (state, { errors }) => ({
      ...state,
      errors,
      text: '',
    }),
    failed: (state, { text }) => ({
      ...state,
      errors: {},
      text,
    }),
  },
  effects: {
    *save({ id, fields }, { call, put }) {
      try {
        const product = yield call(updateProduct, id, fields);
        yield put({ type: 'saved', product });
      } catch (error) {
        if (error.errors) {
          yield put({ type: 'refused', errors: error.errors });
        } else if (error.code === 'OUT_OF_DATE') {
          const product = yield call(getProduct, id);
          yield put({ type: 'outdated', product });
        }
      }
    },
  },
};
