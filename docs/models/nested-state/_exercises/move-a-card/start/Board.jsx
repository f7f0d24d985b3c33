import { connect } from 'dva';

const after = { todo: 'doing', doing: 'done', done: 'todo' };

function Board({ columns, cards, dispatch }) {
  const move = (id, from) =>
    dispatch({ type: 'board/move', id, from, to: after[from] });

  return Object.entries(columns).map(([name, ids]) => (
    <section key={name}>
      <h3>{name}</h3>
      {ids.map((id) => (
        <div key={id}>
          {cards[id].text}{' '}
          <button onClick={() => move(id, name)}>
            To {after[name]}
          </button>
        </div>
      ))}
    </section>
  ));
}

export default connect(({ board }) => board)(Board);
