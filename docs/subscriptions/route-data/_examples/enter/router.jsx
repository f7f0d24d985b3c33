import { Link, Route, Router } from 'dva/router';
import Users from './routes/Users';

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <Link to="/">Home</Link>
        <Link to="/users">Users</Link>
      </nav>
      <Route
        exact
        path="/"
        render={() => <h3>Team admin</h3>}
      />
      <Route path="/users" component={Users} />
    </Router>
  );
}
