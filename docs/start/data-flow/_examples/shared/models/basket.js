export default {
  namespace: 'basket',
  state: { items: 0, total: 0 },
  reducers: {
    add(basket, action) {
      return {
        items: basket.items + 1,
        total: basket.total + action.price,
      };
    },
  },
};
