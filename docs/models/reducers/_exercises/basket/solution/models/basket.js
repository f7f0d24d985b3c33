export default {
  namespace: 'basket',
  state: [{ id: 1, name: 'Green tea', count: 1 }],
  reducers: {
    add(lines, { payload }) {
      if (!lines.some((line) => line.id === payload.id)) {
        return [...lines, { ...payload, count: 1 }];
      }
      return lines.map((line) =>
        line.id === payload.id
          ? { ...line, count: line.count + 1 }
          : line,
      );
    },
    remove(lines, { payload: id }) {
      return lines.filter((line) => line.id !== id);
    },
  },
};
