// Every story and comment, by id: { 103: { id: 103, … } }
export default {
  namespace: 'items',
  state: {},
  reducers: {
    save(state, { payload: items }) {
      const next = { ...state };
      for (const item of items) next[item.id] = item;
      return next;
    },
  },
};
