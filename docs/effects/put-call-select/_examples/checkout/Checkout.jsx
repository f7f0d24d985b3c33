import { connect } from 'dva';

function Checkout({ cart, wallet, dispatch }) {
  const add = () => dispatch({ type: 'cart/add', price: 48 });
  const pay = () => dispatch({ type: 'cart/pay' });
  return (
    <>
      <h3>Wallet: ¥{wallet}</h3>
      <button onClick={add}>Add a teapot</button>
      <button onClick={pay}>Pay ¥{cart.total}</button>
      <p role="status">{cart.note}</p>
    </>
  );
}

export default connect(({ cart, wallet }) => ({
  cart,
  wallet,
}))(Checkout);
