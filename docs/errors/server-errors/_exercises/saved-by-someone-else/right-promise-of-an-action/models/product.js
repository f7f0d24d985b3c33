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
      async function recover(error) {
        const { code, errors } = error;
        if (code === 'OUT_OF_DATE')
          return {
            type: 'outdated',
            product: await getProduct(id),
          };
        if (errors) return { type: 'refused', errors };
        throw error;
      }
      const attempt = () =>
        updateProduct(id, fields).then(
          (product) => ({ type: 'saved', product }),
          recover,
        );
      yield put(yield call(attempt));
    },
  },
};
