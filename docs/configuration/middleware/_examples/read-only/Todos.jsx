import { connect } from 'dva';

function Todos({ todos, dispatch }) {
  const load = () => dispatch({ type: 'todos/load' });
  const remove = (id) => dispatch({ type: 'todos/remove', id });
  return (
    <>
      <button onClick={load}>Refresh</button>
      <ul>
        {todos.map(({ id, text }) => (
          <li key={id}>
            <button onClick={() => remove(id)}>Remove</button>
            {text}
          </li>
        ))}
      </ul>
    </>
  );
}

export default connect(({ todos }) => ({ todos }))(Todos);
