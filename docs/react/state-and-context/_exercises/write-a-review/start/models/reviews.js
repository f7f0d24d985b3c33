export default {
  namespace: 'reviews',
  state: [{ id: 1, product: 'Green tea', text: 'Very fresh' }],
  reducers: {
    add: (reviews, { product, text }) => [
      ...reviews,
      { id: reviews.length + 1, product, text },
    ],
  },
};
