import { Redirect, Route, Router, Switch } from 'dva/router';
import AfterMount from './components/AfterMount';
import { NotFound, Product, Products } from './routes/pages';

export default function router({ history }) {
  return (
    <Router history={history}>
      <AfterMount>
        <Switch>
          <Route exact path="/products" component={Products} />
          <Route path="/products/:id" component={Product} />
          <Redirect from="/" to="/products" />
          <Route component={NotFound} />
        </Switch>
      </AfterMount>
    </Router>
  );
}
