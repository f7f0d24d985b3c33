import { Redirect, Route, Router, Switch } from 'dva/router';
import AfterMount from './components/AfterMount';
import { NotFound, Product, Products } from './routes/pages';

export default function router({ history }) {
  return (
    <Router history={history}>
      <AfterMount>
        <Switch>
          <Route component={NotFound} />
        </Switch>
      </AfterMount>
    </Router>
  );
}
