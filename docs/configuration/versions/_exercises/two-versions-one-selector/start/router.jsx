import { connect } from 'dva';
import { Link, routerRedux } from 'dva/router';
import { selectOpenOrder } from './openOrder';

const { ConnectedRouter } = routerRedux;

const Status = connect((state) => ({
  ...selectOpenOrder(state),
}))(({ id, tab }) => (
  <h3>{id ? `Order ${id}: ${tab}` : 'No order is open'}</h3>
));

export default function router({ history }) {
  return (
    <ConnectedRouter history={history}>
      <nav>
        <Link to="/orders">All orders</Link>
        <Link to="/orders/1041">Order 1041</Link>
        <Link to="/orders/1042?tab=delivery">Track 1042</Link>
      </nav>
      <Status />
    </ConnectedRouter>
  );
}
