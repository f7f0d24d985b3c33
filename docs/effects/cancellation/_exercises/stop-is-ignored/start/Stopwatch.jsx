import { connect } from 'dva';

function Stopwatch({ ticks, running, dispatch }) {
  const type = running ? 'timer/stop' : 'timer/start';
  return (
    <>
      <h2>{(ticks / 5).toFixed(1)} s</h2>
      <button onClick={() => dispatch({ type })}>
        {running ? 'Stop' : 'Start'}
      </button>
    </>
  );
}

export default connect(({ timer }) => timer)(Stopwatch);
