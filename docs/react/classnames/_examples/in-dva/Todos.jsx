import classNames from 'classnames';
import { connect } from 'dva';
import styles from './Todos.css';

function Todos(props) {
  const toggle = (id) =>
    props.dispatch({ type: 'todos/toggle', id });
  return props.todos.map((todo) => (
    <button
      key={todo.id}
      onClick={() => toggle(todo.id)}
      className={classNames(styles.todo, {
        [styles.done]: todo.done,
        [styles.urgent]: todo.urgent,
      })}
    >
      {todo.text}
    </button>
  ));
}

const pickProps = (state) => ({ todos: state.todos });

export default connect(pickProps)(Todos);
