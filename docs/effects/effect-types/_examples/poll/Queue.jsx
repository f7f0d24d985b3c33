import { connect } from 'dva';

function Queue({ waiting, dispatch }) {
  const start = () => dispatch({ type: 'queue/check-start' });
  const stop = () => dispatch({ type: 'queue/check-stop' });
  return (
    <>
      <h3>Callers waiting: {waiting ?? '–'}</h3>
      <button onClick={start}>Start</button>
      <button onClick={stop}>Stop</button>
    </>
  );
}

export default connect(({ queue }) => ({ waiting: queue }))(
  Queue,
);
