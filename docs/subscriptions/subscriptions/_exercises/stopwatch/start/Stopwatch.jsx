import { connect } from 'dva';

function Stopwatch({ tenths, dispatch }) {
  const reset = () => dispatch({ type: 'stopwatch/reset' });
  return (
    <>
      <h3>{(tenths / 10).toFixed(1)} s</h3>
      <button onClick={reset}>Back to zero</button>
    </>
  );
}

export default connect(({ stopwatch }) => ({
  tenths: stopwatch,
}))(Stopwatch);
