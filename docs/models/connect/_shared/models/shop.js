export default {
  namespace: 'shop',
  state: {
    note: '',
    products: [
      { name: 'Green tea', stock: 40 },
      { name: 'Clay teapot', stock: 1 },
      { name: 'Bamboo tray', stock: 6 },
      { name: 'Porcelain cup', stock: 0 },
    ],
  },
  reducers: {
    setNote: (state, { note }) => ({ ...state, note }),
    sell: (state, { name }) => ({
      ...state,
      products: state.products.map((product) =>
        product.name === name && product.stock > 0
          ? { name, stock: product.stock - 1 }
          : product,
      ),
    }),
  },
};
