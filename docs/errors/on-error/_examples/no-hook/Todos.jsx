import { connect } from 'dva';

function Todos({ todos, dispatch }) {
  const send = (type) => () => dispatch({ type });
  return (
    <>
      <button onClick={send('todos/load')}>Current</button>
      <button onClick={send('todos/loadArchive')}>
        Archive
      </button>
      <button onClick={send('todos/clear')}>Clear</button>
      <ul>
        {todos.map(({ id, text }) => (
          <li key={id}>{text}</li>
        ))}
      </ul>
    </>
  );
}

export default connect(({ todos }) => ({ todos }))(Todos);
