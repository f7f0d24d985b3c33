import { useState } from 'react';
import { connect } from 'dva';

function Todo({ todo: { id, text, done }, dispatch }) {
  const mark = () =>
    dispatch({ type: 'todos/mark', id, done: !done });
  const remove = () => dispatch({ type: 'todos/remove', id });
  return (
    <tr>
      <td>
        <label>
          <input
            type="checkbox"
            checked={done}
            onChange={mark}
          />
          {text}
        </label>
      </td>
      <td>
        <button onClick={remove}>Remove</button>
      </td>
    </tr>
  );
}

function Todos({ todos, dispatch }) {
  const [text, setText] = useState('');
  async function add(event) {
    event.preventDefault();
    await dispatch({ type: 'todos/add', text });
    setText('');
  }
  return (
    <>
      <form onSubmit={add}>
        <input
          aria-label="New todo"
          placeholder="New todo"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <button disabled={!text.trim()}>Add</button>
      </form>
      <table>
        <tbody>
          {todos.map((todo) => (
            <Todo
              key={todo.id}
              todo={todo}
              dispatch={dispatch}
            />
          ))}
        </tbody>
      </table>
    </>
  );
}

export default connect(({ todos }) => ({ todos }))(Todos);
