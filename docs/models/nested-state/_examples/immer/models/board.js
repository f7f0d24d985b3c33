import data from '../data';

const find = (list, id) => list.find((item) => item.id === id);

export default {
  namespace: 'board',
  state: data,
  reducers: {
    toggle(board, { columnId, cardId }) {
      const column = find(board.columns, columnId);
      const card = find(column.cards, cardId);
      card.done = !card.done;
    },
  },
};
