// Every story and comment, by id: { 103: { id: 103, … } }
export default {
  namespace: 'items',
  state: {},
  reducers: {
    save(state, { payload: items }) {
      const pairs = items.map((item) => [item.id, item]);
      return { ...state, ...Object.fromEntries(pairs) };
    },
  },
};
