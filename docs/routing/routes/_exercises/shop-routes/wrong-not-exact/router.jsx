import { Redirect, Route, Router, Switch } from 'dva/router';
import AfterMount from './components/AfterMount';
import { NotFound, Product, Products } from './routes/pages';

export default function router({ history }) {
  return (
    <Router history={history}>
      <AfterMount>
        <Switch>
          <Redirect exact from="/" to="/products" />
          <Route path="/products/:id" component={Product} />
          <Route path="/products" component={Products} />
          <Route component={NotFound} />
        </Switch>
      </AfterMount>
    </Router>
  );
}
