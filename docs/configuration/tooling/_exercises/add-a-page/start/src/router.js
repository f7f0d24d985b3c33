import { NavLink, Route, Router, Switch } from 'dva/router';
import Orders from './routes/Orders';

export default ({ history }) => (
  <Router history={history}>
    <nav>
      <NavLink to="/" exact>
        Orders
      </NavLink>
      <NavLink to="/suppliers">Suppliers</NavLink>
    </nav>
    <Switch>
      <Route path="/" exact component={Orders} />
    </Switch>
  </Router>
);
