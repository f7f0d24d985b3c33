import { Link, Route, Router } from 'dva/router';
import AfterMount from './components/AfterMount';
import Order from './routes/Order';

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <Link to="/orders/1041">Sofia's order</Link>
        <Link to="/orders/1042">Kenji's order</Link>
      </nav>
      <AfterMount>
        <Route path="/orders/:number" component={Order} />
      </AfterMount>
    </Router>
  );
}
