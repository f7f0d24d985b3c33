import { Link, Route, Router } from 'dva/router';
import Users from './routes/Users';

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <Link to="/users">Everyone</Link>
        <Link to="/users?role=admin">Admins</Link>
        <Link to="/users?role=editor">Editors</Link>
      </nav>
      <Route path="/users" component={Users} />
    </Router>
  );
}
