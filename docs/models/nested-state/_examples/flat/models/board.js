export default {
  namespace: 'board',
  state: {
    columns: [
      { name: 'Today', cardIds: [1, 2] },
      { name: 'Important', cardIds: [2, 3] },
    ],
    cards: {
      1: { text: 'Read the handbook', done: true },
      2: { text: 'Write a model', done: false },
      3: { text: 'Fix a bug', done: false },
    },
  },
  reducers: {
    toggle(board, { id }) {
      const old = board.cards[id];
      const card = { ...old, done: !old.done };
      return {
        ...board,
        cards: { ...board.cards, [id]: card },
      };
    },
  },
};
