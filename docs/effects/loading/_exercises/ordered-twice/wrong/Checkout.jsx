import { connect } from 'dva';

function Checkout({ orders, sending, dispatch }) {
  const order = () => dispatch({ type: 'orders/place' });
  return (
    <>
      <h3>Clay teapot, ¥48</h3>
      <button onClick={order} disabled={sending}>
        Place order
      </button>
      <ul>
        {orders.map(({ id }) => (
          <li key={id}>Order {id} is on its way</li>
        ))}
      </ul>
    </>
  );
}

export default connect(({ orders, loading }) => ({
  orders,
  sending: 'orders/place' in loading.effects,
}))(Checkout);
