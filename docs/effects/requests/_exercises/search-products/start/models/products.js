import { searchProducts } from '../services/products';

export default {
  namespace: 'products',
  state: [],
  reducers: {
    save: (state, { payload }) => payload,
  },
  effects: {
    *search({ words }, { call, put }) {
      // Call the service, and save its answer.
    },
  },
};
