const products = [
  { name: 'Green tea', price: 12 },
  { name: 'Clay teapot', price: 48 },
  { name: 'Sample box', price: null },
];

export default {
  namespace: 'shop',
  state: { products, chosen: products[0] },
  reducers: {
    choose: (state, { chosen }) => ({ ...state, chosen }),
  },
};
