import { connect } from 'dva';

function Share({ notice, dispatch }) {
  const copy = () =>
    dispatch({ type: 'notice/flash', text: 'Link copied' });
  return (
    <>
      <button onClick={copy}>Copy link</button>
      <p role="status">{notice}</p>
    </>
  );
}

export default connect(({ notice }) => ({ notice }))(Share);
