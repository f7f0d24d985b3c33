import { connect } from 'dva';

function Board({ columns, dispatch }) {
  const toggle = (columnId, cardId) =>
    dispatch({ type: 'board/toggle', columnId, cardId });

  return columns.map((column) => (
    <section key={column.id}>
      <h3>{column.name}</h3>
      {column.cards.map(({ id, text, done }) => (
        <label key={id} style={{ display: 'block' }}>
          <input
            type="checkbox"
            checked={done}
            onChange={() => toggle(column.id, id)}
          />
          {text}
        </label>
      ))}
    </section>
  ));
}

export default connect(({ board }) => board)(Board);
