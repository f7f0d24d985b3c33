import { connect } from 'dva';

function Exporter({ status, progress, dispatch }) {
  const running = status === 'running';
  const run = () => dispatch({ type: 'exporter/run' });
  const stop = () => dispatch({ type: 'exporter/stop' });
  return (
    <>
      <button onClick={run} disabled={running}>
        Export
      </button>
      <button onClick={stop} disabled={!running}>
        Stop
      </button>
      <p role="status">
        <progress
          aria-label="Export"
          max={100}
          value={progress}
        />{' '}
        {status}
      </p>
    </>
  );
}

export default connect(({ exporter }) => exporter)(Exporter);
