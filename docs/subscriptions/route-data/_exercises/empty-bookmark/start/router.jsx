import { Link, Route, Router } from 'dva/router';
import Products from './routes/Products';

export default function router({ app, history }) {
  const load = () =>
    app._store.dispatch({ type: 'products/load' });
  return (
    <Router history={history}>
      <nav>
        <Link to="/">Home</Link>
        <Link to="/products" onClick={load}>
          Products
        </Link>
      </nav>
      <Route exact path="/" render={() => <h3>Tea shop</h3>} />
      <Route path="/products" component={Products} />
    </Router>
  );
}
