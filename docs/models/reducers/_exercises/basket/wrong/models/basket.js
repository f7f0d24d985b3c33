export default {
  namespace: 'basket',
  state: [{ id: 1, name: 'Green tea', count: 1 }],
  reducers: {
    add(lines, { payload }) {
      const found = lines.find(({ id }) => id === payload.id);
      if (!found) return [...lines, { ...payload, count: 1 }];
      found.count += 1;
      return [...lines];
    },
    remove(lines, { payload: id }) {
      return lines.filter((line) => line.id !== id);
    },
  },
};
