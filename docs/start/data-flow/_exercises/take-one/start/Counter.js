import { connect } from 'dva';

function Counter({ count, dispatch }) {
  function add() {
    dispatch({ type: 'count/add' });
  }

  function subtract() {
    dispatch({ type: 'count/subtract' });
  }
  return (
    <div>
      <h1>{count}</h1>
      <button onClick={add}>Add one</button>
      <button onClick={subtract}>Take one</button>
    </div>
  );
}

// Picks the part of the state that this view needs.
function pick(state) {
  return { count: state.count };
}

export default connect(pick)(Counter);
