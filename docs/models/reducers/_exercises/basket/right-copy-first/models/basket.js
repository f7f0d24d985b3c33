export default {
  namespace: 'basket',
  state: [{ id: 1, name: 'Green tea', count: 1 }],
  reducers: {
    add(lines, { payload }) {
      const copy = lines.map((line) => ({ ...line }));
      const found = copy.find(({ id }) => id === payload.id);
      if (!found) return [...lines, { ...payload, count: 1 }];
      found.count += 1;
      return copy;
    },
    remove(lines, { payload: id }) {
      return lines.filter((line) => line.id !== id);
    },
  },
};
