import { Link, Route, Router } from 'dva/router';
import Product from './routes/Product';

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <Link to="/products/2">Teapot</Link>
        <Link to="/products/5">Tray</Link>
      </nav>
      <Route path="/products/:productId" component={Product} />
    </Router>
  );
}
