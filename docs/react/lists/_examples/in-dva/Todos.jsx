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

const pickProps = (state) => ({ todos: state.todos });

export default connect(pickProps)(Todos);
