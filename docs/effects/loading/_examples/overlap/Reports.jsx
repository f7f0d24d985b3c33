import { connect } from 'dva';

function Reports({ ready, busy, dispatch }) {
  function buildBoth() {
    dispatch({ type: 'reports/build', name: 'yearly' });
    dispatch({ type: 'reports/build', name: 'weekly' });
  }
  return (
    <>
      <button onClick={buildBoth}>Build both</button>
      <p role="status">
        {busy ? 'Building…' : 'Nothing is being built'}
      </p>
      <p>Ready: {ready.join(', ') || 'none'}</p>
    </>
  );
}

export default connect(({ reports, loading }) => ({
  ready: reports,
  busy: loading.effects['reports/build'],
}))(Reports);
