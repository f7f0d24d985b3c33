import { connect } from 'dva';

function Todo({ id, text, status, dispatch }) {
  const remove = () => dispatch({ type: 'todo/remove', id });
  const undo = () => dispatch({ type: 'todo/undo' });
  if (status === 'gone') return <p>Deleted for good</p>;
  if (status === 'hidden') {
    return (
      <p>
        Deleting… <button onClick={undo}>Undo</button>
      </p>
    );
  }
  return (
    <p>
      <b>{text}</b> <button onClick={remove}>Delete</button>
    </p>
  );
}

export default connect(({ todo }) => todo)(Todo);
