import { Link, Route, Router } from 'dva/router';
import Products from './routes/Products';

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <Link to="/">Home</Link>
        <Link to="/products">Products</Link>
      </nav>
      <Route exact path="/" render={() => <h3>Tea shop</h3>} />
      <Route path="/products" component={Products} />
    </Router>
  );
}
