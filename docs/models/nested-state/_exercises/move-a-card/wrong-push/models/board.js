export default {
  namespace: 'board',
  state: {
    columns: { todo: [2, 3], doing: [1], done: [] },
    cards: {
      1: { text: 'Read the handbook' },
      2: { text: 'Write a model' },
      3: { text: 'Fix a bug' },
    },
  },
  reducers: {
    move(board, { id, from, to }) {
      const columns = { ...board.columns };
      columns[from] = columns[from].filter(
        (other) => other !== id,
      );
      columns[to].push(id);
      return { ...board, columns };
    },
  },
};
