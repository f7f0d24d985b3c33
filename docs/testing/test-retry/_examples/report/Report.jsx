import { connect } from 'dva';

function Report({ report, busy, dispatch }) {
  const load = () => dispatch({ type: 'report/load' });
  return (
    <>
      <button onClick={load} disabled={busy}>
        Get the report
      </button>
      <p role="status">{busy ? 'Trying…' : report}</p>
    </>
  );
}

export default connect(({ report, loading }) => ({
  report,
  busy: loading.models.report,
}))(Report);
