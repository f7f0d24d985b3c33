import { connect } from 'dva';

function Note({ saves, dispatch }) {
  const change = ({ target }) =>
    dispatch({ type: 'draft/change', text: target.value });
  return (
    <>
      <textarea
        aria-label="Note"
        placeholder="Write a note"
        cols={30}
        onChange={change}
      />
      <p role="status">Saves so far: {saves}</p>
    </>
  );
}

export default connect(({ draft }) => draft)(Note);
