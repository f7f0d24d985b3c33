import { NavLink, Route, Router, Switch } from 'dva/router';
import Orders from './routes/Orders';
import Suppliers from './routes/Suppliers';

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
      <Route path="/suppliers" component={Suppliers} />
    </Switch>
  </Router>
);
