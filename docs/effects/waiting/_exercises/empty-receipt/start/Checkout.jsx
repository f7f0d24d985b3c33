import { connect } from 'dva';

function Checkout({ receipt, dispatch }) {
  const buy = () =>
    dispatch({ type: 'checkout/submit', item: 'Clay teapot' });
  return (
    <>
      <button onClick={buy}>Buy a teapot</button>
      <p role="status">{receipt}</p>
    </>
  );
}

export default connect(({ checkout }) => ({
  receipt: checkout,
}))(Checkout);
