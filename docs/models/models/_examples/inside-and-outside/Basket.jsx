import { connect } from 'dva';

function Basket({ basket, orders, dispatch }) {
  const order = () => dispatch({ type: 'basket/order' });
  return (
    <>
      <h3>In the basket: {basket}</h3>
      <button onClick={order} disabled={basket === 0}>
        Order
      </button>
      <p>Orders placed: {orders}</p>
    </>
  );
}

export default connect(({ basket, orders }) => ({
  basket,
  orders,
}))(Basket);
