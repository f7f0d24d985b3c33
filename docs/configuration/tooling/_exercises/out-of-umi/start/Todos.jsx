import { connect } from 'dva';

function Todos({ todos, busy, dispatch }) {
  const load = () => dispatch({ type: 'todos/load' });
  const toggle = (id) => dispatch({ type: 'todos/toggle', id });
  return (
    <>
      <button onClick={load} disabled={busy}>
        Load todos
      </button>
      {todos.map(({ id, text, done }) => (
        <p key={id}>
          <label>
            <input
              type="checkbox"
              checked={done}
              onChange={() => toggle(id)}
            />{' '}
            {text}
          </label>
        </p>
      ))}
    </>
  );
}

export default connect(({ todos, loading }) => ({
  todos,
  busy: loading.effects['todos/load'],
}))(Todos);
