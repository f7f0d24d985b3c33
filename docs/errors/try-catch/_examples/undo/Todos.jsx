import { connect } from 'dva';

function Todos({ todos, dispatch }) {
  return todos.map(({ id, text, done }) => (
    <div key={id}>
      <label>
        <input
          type="checkbox"
          checked={done}
          onChange={() =>
            dispatch({ type: 'todos/tick', id, done: !done })
          }
        />
        {text}
      </label>
    </div>
  ));
}

export default connect(({ todos }) => ({ todos }))(Todos);
