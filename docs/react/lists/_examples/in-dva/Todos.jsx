import { connect } from 'dva';

const Row = (props) => (
  <li>
    {props.text} <button onClick={props.remove}>Remove</button>
  </li>
);

function Todos(props) {
  const remove = (id) =>
    props.dispatch({ type: 'todos/remove', id });
  return (
    <ul>
      {props.todos.map((todo) => (
        <Row
          key={todo.id}
          text={todo.text}
          remove={() => remove(todo.id)}
        />
      ))}
    </ul>
  );
}

export default connect((state) => ({ todos: state.todos }))(
  Todos,
);
