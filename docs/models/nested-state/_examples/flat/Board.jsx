import { connect } from 'dva';

function Board({ columns, cards, dispatch }) {
  const toggle = (id) => dispatch({ type: 'board/toggle', id });

  return columns.map(({ name, cardIds }) => (
    <section key={name}>
      <h3>{name}</h3>
      {cardIds.map((id) => (
        <label key={id} style={{ display: 'block' }}>
          <input
            type="checkbox"
            checked={cards[id].done}
            onChange={() => toggle(id)}
          />
          {cards[id].text}
        </label>
      ))}
    </section>
  ));
}

export default connect(({ board }) => board)(Board);
