import { connect } from 'dva';

function Report({ seconds, message, busy, dispatch }) {
  const build = () => dispatch({ type: 'report/build' });
  return (
    <>
      <button onClick={build} disabled={busy}>
        Build the report
      </button>
      {seconds.toFixed(1)} s<p role="status">{message}</p>
    </>
  );
}

export default connect(({ report, loading }) => ({
  ...report,
  busy: loading.effects['report/build'],
}))(Report);
