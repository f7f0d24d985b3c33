export default {
  namespace: 'order',
  state: [],
  reducers: {
    add: (items, { item }) => [...items, item],
    clear: (items) => (items.length > 0 ? [] : items),
  },
};
