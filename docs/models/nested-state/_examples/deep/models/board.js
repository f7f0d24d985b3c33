import data from '../data';

export default {
  namespace: 'board',
  state: data,
  reducers: {
    toggle: (board, { columnId, cardId }) => ({
      ...board,
      columns: board.columns.map((column) => {
        if (column.id !== columnId) return column;
        return {
          ...column,
          cards: column.cards.map((card) => {
            if (card.id !== cardId) return card;
            return { ...card, done: !card.done };
          }),
        };
      }),
    }),
  },
};
