import { NavLink, Route, Router, Switch } from 'dva/router';
import AfterMount from './components/AfterMount';
import RequireUser from './components/RequireUser';
import { Home, Orders, SignIn } from './routes/pages';

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <NavLink exact to="/">
          Home
        </NavLink>
        <NavLink to="/orders">Orders</NavLink>
      </nav>
      <AfterMount>
        <Switch>
          <Route exact path="/" component={Home} />
          <Route path="/sign-in" component={SignIn} />
          <Route path="/orders">
            <RequireUser>
              <Orders />
            </RequireUser>
          </Route>
        </Switch>
      </AfterMount>
    </Router>
  );
}
