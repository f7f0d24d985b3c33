export default {
  namespace: 'basket',
  state: [{ id: 1, name: 'Green tea', count: 1 }],
  reducers: {
    add(lines, { payload }) {
      return lines;
    },
    remove(lines, { payload: id }) {
      return lines;
    },
  },
};
