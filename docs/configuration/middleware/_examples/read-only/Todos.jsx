import { connect } from 'dva';

function Todos({ todos, dispatch }) {
  const remove = (id) => dispatch({ type: 'todos/remove', id });
  return (
    <>
      <h3>Todos (read-only)</h3>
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
