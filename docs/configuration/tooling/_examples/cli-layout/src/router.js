import { Route, Router, Switch } from 'dva/router';
import Orders from './routes/Orders';

export default ({ history }) => (
  <Router history={history}>
    <Switch>
      <Route path="/" exact component={Orders} />
    </Switch>
  </Router>
);
