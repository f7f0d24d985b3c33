import { NavLink, Route, Router, Switch } from 'dva/router';
import AfterMount from './components/AfterMount';
import Accounts from './components/Accounts';
import RequireAdmin from './components/RequireAdmin';

const Home = () => <h2>Team office</h2>;
const SignIn = () => <h2>Choose an account</h2>;

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <NavLink exact to="/">
          Home
        </NavLink>
        <NavLink to="/report">Report</NavLink>
      </nav>
      <AfterMount>
        <Switch>
          <Route path="/sign-in" component={SignIn} />
          <Route path="/report">
            <RequireAdmin>
              <h2>14 sign-ins today</h2>
            </RequireAdmin>
          </Route>
          <Route component={Home} />
        </Switch>
      </AfterMount>
      <Accounts />
    </Router>
  );
}
