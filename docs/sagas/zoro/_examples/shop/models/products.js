async function getProducts(q = '') {
  const response = await fetch(`/api/products?q=${q}`);
  return response.json();
}

export default {
  namespace: 'products',
  state: [],
  reducers: {
    save: ({ payload }) => payload,
  },
  effects: {
    // In dva: *load({ payload }, { call, put })
    async load({ payload }, { put }) {
      const products = await getProducts(payload);
      put({ type: 'save', payload: products });
      return products.length;
    },
  },
};
