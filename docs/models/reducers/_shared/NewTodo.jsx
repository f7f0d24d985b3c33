import { connect } from 'dva';
import { useState } from 'react';

let nextId = 2;

function NewTodo({ dispatch }) {
  const [text, setText] = useState('Book a room');

  function add(event) {
    event.preventDefault();
    const todo = { id: nextId++, text, done: false };
    dispatch({ type: 'todos/add', payload: todo });
    setText('');
  }

  return (
    <form onSubmit={add}>
      <input
        aria-label="New todo"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <button disabled={!text}>Add</button>
    </form>
  );
}

export default connect()(NewTodo);
