export default {
  namespace: 'cart',
  state: [],
  reducers: {
    add(items, { item }) {
      return [...items, item];
    },
    remove(items, { id }) {
      return items.filter((item) => item.id !== id);
    },
  },
};
