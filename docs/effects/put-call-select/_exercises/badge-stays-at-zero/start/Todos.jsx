import { connect } from 'dva';

function Todos({ badge, todos, dispatch }) {
  const load = () => dispatch({ type: 'todos/load' });
  return (
    <>
      <h3>{badge} open</h3>
      <button onClick={load}>Check for todos</button>
      <ul>
        {todos.map(({ id, text, done }) => (
          <li key={id}>{done ? <s>{text}</s> : text}</li>
        ))}
      </ul>
    </>
  );
}

export default connect(({ badge, todos }) => ({
  badge,
  todos,
}))(Todos);
