import { connect } from 'dva';
import OrderTable from '../components/OrderTable';

function Orders({ orders, dispatch }) {
  const load = () => dispatch({ type: 'orders/load' });
  return (
    <>
      <h3>Today's orders</h3>
      <button onClick={load}>Load orders</button>
      <OrderTable orders={orders} />
    </>
  );
}

export default connect(({ orders }) => ({ orders }))(Orders);
