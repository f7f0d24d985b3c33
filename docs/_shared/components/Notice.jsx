import { connect } from 'dva';

function Notice({ notice, dispatch }) {
  if (!notice) return null;
  const hide = () => dispatch({ type: 'notice/hide' });
  return (
    <p>
      <span role="alert">{notice}</span>{' '}
      <button onClick={hide}>Dismiss</button>
    </p>
  );
}

export default connect(({ notice }) => ({ notice }))(Notice);
