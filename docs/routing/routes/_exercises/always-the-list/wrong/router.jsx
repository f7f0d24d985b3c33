import { Link, Route, Router, Switch } from 'dva/router';

const Orders = () => <h2>All orders</h2>;
const Order = ({ match }) => <h2>No. {match.params.number}</h2>;
const NewOrder = () => <h2>Take an order</h2>;

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <Link to="/orders">Orders</Link>
        <Link to="/orders/1042">Order 1042</Link>
        <Link to="/orders/new">New order</Link>
      </nav>
      <Switch>
        <Route exact path="/orders" component={Orders} />
        <Route path="/orders/:number" component={Order} />
        <Route path="/orders/new" component={NewOrder} />
      </Switch>
    </Router>
  );
}
