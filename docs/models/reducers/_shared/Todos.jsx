import { connect } from 'dva';
import NewTodo from './NewTodo';

function Todos({ todos, dispatch }) {
  const toggle = (id) =>
    dispatch({ type: 'todos/toggle', payload: id });
  const remove = (id) =>
    dispatch({ type: 'todos/remove', payload: id });

  return (
    <>
      <NewTodo />
      {todos.map(({ id, text, done }) => (
        <p key={id}>
          <label>
            <input
              type="checkbox"
              checked={done}
              onChange={() => toggle(id)}
            />
            {text}
          </label>{' '}
          <button onClick={() => remove(id)}>Remove</button>
        </p>
      ))}
    </>
  );
}

export default connect(({ todos }) => ({ todos }))(Todos);
