export default {
  namespace: 'basket',
  state: {
    tea: { name: 'Green tea', count: 1 },
    cup: { name: 'Porcelain cup', count: 2 },
  },
  reducers: {
    add: (lines, { id }) => ({
      ...lines,
      [id]: { ...lines[id], count: lines[id].count + 1 },
    }),
  },
};
