import { connect } from 'dva';

function Note({ text, saved, dispatch }) {
  const edit = ({ target }) =>
    dispatch({ type: 'note/edit', text: target.value });
  return (
    <>
      <input aria-label="Note" value={text} onChange={edit} />
      <small>
        {text === saved ? 'Saved' : 'Not saved yet'}
      </small>
    </>
  );
}

export default connect(({ note }) => note)(Note);
