import { connect } from 'dva';

function Rate({ rate, dispatch }) {
  const load = () => dispatch({ type: 'rate/load' });
  return (
    <>
      <button onClick={load}>Get the rate</button>
      <p role="status">{rate}</p>
    </>
  );
}

export default connect(({ rate }) => ({ rate }))(Rate);
