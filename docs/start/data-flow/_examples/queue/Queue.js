import { connect } from 'dva';

function Queue({ queue, dispatch }) {
  function load() {
    dispatch({ type: 'queue/load' });
  }

  return (
    <div>
      <h1>{queue} waiting</h1>
      <button onClick={load}>Ask the server</button>
    </div>
  );
}

function pick(state) {
  return { queue: state.queue };
}

export default connect(pick)(Queue);
