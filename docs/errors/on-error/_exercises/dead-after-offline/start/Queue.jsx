import { connect } from 'dva';

function Queue({ notice, queue, dispatch }) {
  const refresh = () => dispatch({ type: 'queue/refresh' });
  return (
    <>
      <h3>{queue} callers waiting</h3>
      <button onClick={refresh}>Refresh</button>
      {notice && <p role="alert">{notice}</p>}
    </>
  );
}

export default connect(({ notice, queue }) => ({
  notice,
  queue,
}))(Queue);
