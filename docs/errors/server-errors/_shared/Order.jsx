import { connect } from 'dva';

function Order({ order, dispatch }) {
  const pay = () => dispatch({ type: 'order/pay' });
  return (
    <>
      <h3>Clay teapot, ¥48</h3>
      <button onClick={pay}>Pay</button>
      <p role="status">{order}</p>
    </>
  );
}

export default connect(({ order }) => ({ order }))(Order);
