import { useDispatch, useSelector } from 'dva';
import { Link } from 'dva/router';

export function Todos() {
  const todos = useSelector((state) => state.todos);
  return (
    <ul>
      {todos.map(({ id, text }) => (
        <li key={id}>
          <Link to={`/todos/${id}`}>{text}</Link>
        </li>
      ))}
    </ul>
  );
}

export function Todo({ match }) {
  const dispatch = useDispatch();
  const id = Number(match.params.id);
  const todo = useSelector((state) =>
    state.todos.find((item) => item.id === id),
  );
  const destroy = () => dispatch({ type: 'todos/destroy', id });
  if (!todo) return <h2>No such todo</h2>;
  return (
    <>
      <h2>{todo.text}</h2>
      <button onClick={destroy}>Delete</button>
    </>
  );
}
